import { COLON, MINUS, PERIOD, PLUS, skipDigits, ZERO } from "./ascii.js";
import {
  DAY,
  daysInMonth,
  MONTH,
  REFERENCE_YEAR,
  TIME,
  YEAR,
} from "./calendar.js";

const LETTER_T = 0x54;
const LETTER_Z = 0x5a;

/** Too large for any field. */
const MALFORMED = 10000;

function twoDigits(bytes: Uint8Array, index: number): number {
  const tens = bytes[index]! - 0x30;
  const ones = bytes[index + 1]! - 0x30;
  return tens >>> 0 < 10 && ones >>> 0 < 10 ? tens * 10 + ones : MALFORMED;
}

export function fourDigits(bytes: Uint8Array, index: number): number {
  return twoDigits(bytes, index) * 100 + twoDigits(bytes, index + 2);
}

/** The two digits after a separator. */
function field(
  bytes: Uint8Array,
  index: number,
  end: number,
  separator: number,
): number {
  return index + 3 <= end && bytes[index] === separator
    ? twoDigits(bytes, index + 1)
    : MALFORMED;
}

/** Where `hh:mm:ss` and its fraction end, or -1. */
function skipTime(bytes: Uint8Array, start: number, end: number): number {
  let index = start + 8;
  if (index > end) return -1;
  const hour = twoDigits(bytes, start);
  const minute = field(bytes, start + 2, end, COLON);
  const second = field(bytes, start + 5, end, COLON);
  if (hour > 24 || minute > 59 || second > 59) return -1;
  if (index < end && bytes[index] === PERIOD) {
    index = skipDigits(bytes, index + 1, end);
    if (index === start + 9) return -1;
  }
  if (hour < 24) return index;
  for (let digit = start + 9; digit < index; digit++)
    if (bytes[digit] !== ZERO) return -1;
  return minute + second === 0 ? index : -1;
}

function isTimezone(bytes: Uint8Array, start: number, end: number): boolean {
  const sign = bytes[start];
  if (end - start !== 6) return end - start === 1 && sign === LETTER_Z;
  const minute = field(bytes, start + 3, end, COLON);
  const offset = twoDigits(bytes, start + 1) * 60 + minute;
  return (sign === PLUS || sign === MINUS) && minute < 60 && offset <= 14 * 60;
}

/** For a valid value without trailing space. A time has no sign, and a date no colon, of its own. */
export function hasTimezone(
  bytes: Uint8Array,
  start: number,
  end: number,
): boolean {
  if (bytes[end - 1] === LETTER_Z) return true;
  return (
    end - start > 6 &&
    bytes[end - 3] === COLON &&
    isTimezone(bytes, end - 6, end)
  );
}

/** Whether trimmed bytes spell a moment that exists, with these `fields` and any timezone. */
export function isDateTime(
  bytes: Uint8Array,
  start: number,
  end: number,
  fields: number,
  hasYearZero: boolean,
): boolean {
  if (end - start < 4) return false;
  let index = start;
  let year = REFERENCE_YEAR;
  let month = 1;
  if (fields & YEAR) {
    const first = bytes[start] === MINUS ? start + 1 : start;
    index = skipDigits(bytes, first, end);
    if (index - first < 4) return false;
    year = fourDigits(bytes, index - 4);
    if (index - first > 4 ? bytes[first] === ZERO : year === 0 && !hasYearZero)
      return false;
  } else if (fields !== TIME && bytes[index++] !== MINUS) return false;
  if (fields & MONTH) {
    month = field(bytes, index, end, MINUS);
    if (month < 1 || month > 12) return false;
    index += 3;
  } else if (fields === DAY && bytes[index++] !== MINUS) return false;
  if (fields & DAY) {
    const day = field(bytes, index, end, MINUS);
    if (day < 1 || (day > 28 && day > daysInMonth(year, month))) return false;
    index += 3;
  }
  if (fields & TIME) {
    if (fields !== TIME && (index === end || bytes[index++] !== LETTER_T))
      return false;
    index = skipTime(bytes, index, end);
    if (index < 0) return false;
  }
  return index === end || isTimezone(bytes, index, end);
}
