import { decodeUtf8 } from "../xml/utf8.js";
import { isDigit } from "./ascii.js";
import { type BoundFacets, boundsCheck, hasBounds } from "./bounds.js";
import { DAY, MONTH, TIME, YEAR } from "./calendar.js";
import { fourDigits, hasTimezone, isDateTime } from "./date-time-syntax.js";
import {
  compareDateTimes,
  type DateTime,
  dateTimeKey,
  parseDateTime,
} from "./date-time-value.js";
import { type Hint, lexicalFault } from "./faults.js";
import { anyValue, both, restrict, type VersionOption } from "./restriction.js";
import type { Check, SimpleType, ValueFault } from "./simple-type.js";
import { normalize, trimEnd, trimStart } from "./white-space.js";

export interface DateTimeFacets extends BoundFacets, VersionOption {
  readonly explicitTimezone?: "required" | "prohibited";
}

const FIELD_ORDER: Hint = [
  /^(\d\d?[-./]\d\d?[-./]\d|\d{4}[./]\d)/,
  'write the year first, then the month and the day, with "-" between them',
];
const SPACE_FOR_T: Hint = [
  /^\d{4}-\d\d-\d\d \d/,
  'write "T" in place of the space',
];

/** For values in the lexical space. */
function timezoneCheck({ explicitTimezone }: DateTimeFacets): Check {
  if (explicitTimezone === undefined) return anyValue;
  const required = explicitTimezone === "required";
  const fault: ValueFault = {
    code: "cvc-explicitTimezone-valid",
    explain: () =>
      required
        ? 'must have a timezone, such as "Z"'
        : "must not have a timezone",
  };
  return (bytes, start, end) =>
    hasTimezone(bytes, start, trimEnd(bytes, start, end)) === required
      ? undefined
      : fault;
}

function yearsOf(...bounds: (string | undefined)[]): number[] {
  return bounds.flatMap((bound) =>
    bound === undefined ? [] : parseInt(bound, 10),
  );
}

/** For values in the lexical space. */
function rangeCheck(
  facets: DateTimeFacets,
  fields: number,
  parse: (text: string) => DateTime,
): Check {
  if (!hasBounds(facets)) return anyValue;
  const checkBounds = boundsCheck(facets, parse, compareDateTimes);
  // A timezone can move a value into the next year, but no further.
  const after =
    Math.max(0, ...yearsOf(facets.minInclusive, facets.minExclusive)) + 1;
  const before =
    Math.min(9999, ...yearsOf(facets.maxInclusive, facets.maxExclusive)) - 1;
  return (bytes, start, end) => {
    if (fields & YEAR && (end - start === 4 || !isDigit(bytes[start + 4]!))) {
      const year = fourDigits(bytes, start);
      if (year > after && year < before) return undefined;
    }
    return checkBounds(parse(decodeUtf8(bytes, start, end)));
  };
}

function calendarType(
  facets: DateTimeFacets,
  fields: number,
  description: string,
  example: string,
  ...hints: Hint[]
): SimpleType {
  const hasYearZero = facets.xsdVersion !== "1.0";
  const fault = lexicalFault(description, example, ...hints);
  const parse = (text: string): DateTime =>
    parseDateTime(normalize(text, "collapse"), fields, hasYearZero);
  const checkSyntax: Check = (bytes, start, end) => {
    start = trimStart(bytes, start, end);
    end = trimEnd(bytes, start, end);
    return isDateTime(bytes, start, end, fields, hasYearZero)
      ? undefined
      : fault;
  };
  return restrict(facets, {
    check: both(
      both(checkSyntax, timezoneCheck(facets)),
      rangeCheck(facets, fields, parse),
    ),
    key: (text) => `t${fields}:${dateTimeKey(parse(text))}`,
  });
}

export function dateTimeType(facets: DateTimeFacets = {}): SimpleType {
  const description =
    "an existing date and time in the form YYYY-MM-DDThh:mm:ss";
  return calendarType(
    facets,
    YEAR | MONTH | DAY | TIME,
    description,
    "2024-12-31T09:30:00Z",
    FIELD_ORDER,
    SPACE_FOR_T,
  );
}

export function dateType(facets: DateTimeFacets = {}): SimpleType {
  const description = "an existing date in the form YYYY-MM-DD";
  return calendarType(
    facets,
    YEAR | MONTH | DAY,
    description,
    "2024-12-31",
    FIELD_ORDER,
  );
}

export function timeType(facets: DateTimeFacets = {}): SimpleType {
  return calendarType(facets, TIME, "a time in the form hh:mm:ss", "09:30:00");
}

export function gYearMonthType(facets: DateTimeFacets = {}): SimpleType {
  return calendarType(
    facets,
    YEAR | MONTH,
    "a year and month in the form YYYY-MM",
    "2024-12",
  );
}

export function gYearType(facets: DateTimeFacets = {}): SimpleType {
  return calendarType(facets, YEAR, "a year in the form YYYY", "2024");
}

export function gMonthDayType(facets: DateTimeFacets = {}): SimpleType {
  return calendarType(
    facets,
    MONTH | DAY,
    "a month and day in the form --MM-DD",
    "--12-31",
  );
}

export function gMonthType(facets: DateTimeFacets = {}): SimpleType {
  return calendarType(facets, MONTH, "a month in the form --MM", "--12");
}

export function gDayType(facets: DateTimeFacets = {}): SimpleType {
  return calendarType(facets, DAY, "a day in the form ---DD", "---31");
}
