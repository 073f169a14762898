import { decodeUtf8 } from "../xml/utf8.js";
import { MINUS, PERIOD, skipDigits } from "./ascii.js";
import { type BoundFacets, boundsCheck, hasBounds } from "./bounds.js";
import { compareDurations, parseDuration } from "./duration-value.js";
import { lexicalFault } from "./faults.js";
import { restrict } from "./restriction.js";
import type { SimpleType } from "./simple-type.js";
import { normalize, trimEnd, trimStart } from "./white-space.js";

const LETTER_M = 0x4d;
const LETTER_P = 0x50;
const LETTER_S = 0x53;
const LETTER_T = 0x54;
const LETTER_Y = 0x59;

/** Skips numbers that are each followed by one of `designators`, in that order. */
function skipParts(
  bytes: Uint8Array,
  start: number,
  end: number,
  designators: string,
): number {
  for (let part = 0; part < designators.length; part++) {
    const designator = designators.charCodeAt(part);
    let stop = skipDigits(bytes, start, end);
    if (stop === start) break;
    if (designator === LETTER_S && stop < end && bytes[stop] === PERIOD) {
      const point = stop;
      stop = skipDigits(bytes, point + 1, end);
      if (stop === point + 1) break;
    }
    if (stop < end && bytes[stop] === designator) start = stop + 1;
  }
  return start;
}

function isDuration(bytes: Uint8Array, start: number, end: number): boolean {
  if (end - start < 3) return false;
  if (bytes[start] === MINUS) start++;
  if (bytes[start] !== LETTER_P) return false;
  const index = skipParts(bytes, start + 1, end, "YMD");
  if (index === end) return true;
  return (
    bytes[index] === LETTER_T &&
    index + 1 < end &&
    skipParts(bytes, index + 1, end, "HMS") === end
  );
}

function durationKey(text: string): string {
  const { negative, months, seconds, fraction } = parseDuration(
    normalize(text, "collapse"),
  );
  return `p${negative ? "-" : ""}${months}M${seconds}.${fraction}`;
}

/** After the "T", an "M" counts minutes. */
function hasYearsOrMonths(
  bytes: Uint8Array,
  start: number,
  end: number,
): boolean {
  for (; start < end && bytes[start] !== LETTER_T; start++) {
    if (bytes[start] === LETTER_Y || bytes[start] === LETTER_M) return true;
  }
  return false;
}

function isDayTimeDuration(
  bytes: Uint8Array,
  start: number,
  end: number,
): boolean {
  return isDuration(bytes, start, end) && !hasYearsOrMonths(bytes, start, end);
}

function isYearMonthDuration(
  bytes: Uint8Array,
  start: number,
  end: number,
): boolean {
  const firstPart = start + (bytes[start] === MINUS ? 2 : 1);
  return (
    isDuration(bytes, start, end) &&
    skipParts(bytes, firstPart, end, "YM") === end
  );
}

function anyDurationType(
  facets: BoundFacets,
  isWellFormed: typeof isDuration,
  form: string,
  example: string,
): SimpleType {
  const malformed = lexicalFault(`a duration in the form ${form}`, example);
  const bounded = hasBounds(facets);
  const checkBounds = boundsCheck(facets, parseDuration, compareDurations);
  return restrict(facets, {
    check: (bytes, start, end) => {
      start = trimStart(bytes, start, end);
      end = trimEnd(bytes, start, end);
      if (!isWellFormed(bytes, start, end)) return malformed;
      return bounded
        ? checkBounds(parseDuration(decodeUtf8(bytes, start, end)))
        : undefined;
    },
    key: durationKey,
  });
}

export function durationType(facets: BoundFacets = {}): SimpleType {
  return anyDurationType(facets, isDuration, "PnYnMnDTnHnMnS", "P1DT2H");
}

export function dayTimeDurationType(facets: BoundFacets = {}): SimpleType {
  return anyDurationType(facets, isDayTimeDuration, "PnDTnHnMnS", "P1DT2H");
}

export function yearMonthDurationType(facets: BoundFacets = {}): SimpleType {
  return anyDurationType(facets, isYearMonthDuration, "PnYnM", "P1Y6M");
}
