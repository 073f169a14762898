import { compareScalars, type Order } from "./bounds.js";
import {
  DAY,
  daysInMonth,
  isLeapYear,
  MONTH,
  REFERENCE_YEAR,
  TIME,
  YEAR,
} from "./calendar.js";
import {
  compareDecimals,
  type Decimal,
  formatDecimal,
  parseDecimal,
} from "./decimal-value.js";
import { multiplyAdd, stripTrailingZeros } from "./digits.js";

/** A value of any date or time type, in its own timezone. Absent fields have reference values. */
export interface DateTime {
  readonly year: Decimal;
  readonly month: number;
  readonly day: number;
  /** 24 at the end of a day. */
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  /** The digits after the second's point, without trailing zeros. */
  readonly fraction: string;
  /** Minutes ahead of UTC. */
  readonly timezone: number | undefined;
  /** False in XSD 1.0, where the year before 1 is -1. */
  readonly hasYearZero: boolean;
}

/** A point in UTC: a year, and the whole seconds since it began. */
type Instant = readonly [year: Decimal, seconds: number];

export const SECONDS_PER_DAY = 86400;
const WIDEST_TIMEZONE = 14 * 60;

function parseTimezone(text: string): number | undefined {
  if (text === "") return undefined;
  if (text === "Z") return 0;
  const minutes = Number(text.slice(1, 3)) * 60 + Number(text.slice(4));
  return text[0] === "-" ? 0 - minutes : minutes;
}

export function formatTimezone(timezone: number | undefined): string {
  if (timezone === undefined) return "";
  const offset = new Date(Math.abs(timezone) * 60_000)
    .toISOString()
    .slice(11, 16);
  return timezone === 0 ? "Z" : (timezone < 0 ? "-" : "+") + offset;
}

/** For valid, normalized text of the type that has these `fields`. */
export function parseDateTime(
  text: string,
  fields: number,
  hasYearZero: boolean,
): DateTime {
  const zone = /(Z|[+-]\d\d:\d\d)$/.exec(text.slice(-6))?.[0] ?? "";
  const numerals = text.slice(0, text.length - zone.length).match(/\d+/g) ?? [];
  let index = 0;
  const next = (field: number, absent: number): number =>
    fields & field ? Number(numerals[index++]) : absent;
  const sign = text[0] === "-" ? "-" : "";
  return {
    year: parseDecimal(
      fields & YEAR ? sign + (numerals[index++] ?? "") : `${REFERENCE_YEAR}`,
    ),
    month: next(MONTH, 1),
    day: next(DAY, 1),
    // A time has no next day to move on to.
    hour: fields === TIME ? next(TIME, 0) % 24 : next(TIME, 0),
    minute: next(TIME, 0),
    second: next(TIME, 0),
    fraction: stripTrailingZeros(numerals[index] ?? ""),
    timezone: parseTimezone(zone),
    hasYearZero,
  };
}

function lastDigits(year: Decimal): number {
  return Number(year.integer.slice(-4));
}

function secondsInYear(year: Decimal): number {
  return (isLeapYear(lastDigits(year)) ? 366 : 365) * SECONDS_PER_DAY;
}

function adjacentYear(
  year: Decimal,
  step: 1 | -1,
  hasYearZero: boolean,
): Decimal {
  const negative = year.integer === "" ? step < 0 : year.negative;
  const integer = multiplyAdd(year.integer, 1, "", negative ? -step : step);
  const adjacent = {
    negative: negative && integer !== "",
    integer,
    fraction: "",
  };
  return integer === "" && !hasYearZero
    ? adjacentYear(adjacent, step, true)
    : adjacent;
}

/** `assumed` is the timezone for a value that has none. */
function toInstant(value: DateTime, assumed: number): Instant {
  const { year, hasYearZero, timezone = assumed } = value;
  let days = value.day - 1;
  for (let month = 1; month < value.month && month < 12; month++) {
    days += daysInMonth(lastDigits(year), month);
  }
  const seconds =
    ((days * 24 + value.hour) * 60 + value.minute - timezone) * 60 +
    value.second;
  if (seconds < 0) {
    const previous = adjacentYear(year, -1, hasYearZero);
    return [previous, seconds + secondsInYear(previous)];
  }
  const beyond = seconds - secondsInYear(year);
  return beyond >= 0
    ? [adjacentYear(year, 1, hasYearZero), beyond]
    : [year, seconds];
}

/** The total order that results when a value without a timezone is given the `assumed` one. */
export function compareInTimezone(
  a: DateTime,
  b: DateTime,
  assumed: number,
): -1 | 0 | 1 {
  const [yearOfA, secondsOfA] = toInstant(a, assumed);
  const [yearOfB, secondsOfB] = toInstant(b, assumed);
  return (
    compareDecimals(yearOfA, yearOfB) ||
    compareScalars(secondsOfA, secondsOfB) ||
    compareScalars(a.fraction, b.fraction)
  );
}

/** The partial order: two values compare only if every timezone gives the same answer. */
export function compareDateTimes(a: DateTime, b: DateTime): Order {
  const order = compareInTimezone(a, b, WIDEST_TIMEZONE);
  if ((a.timezone === undefined) === (b.timezone === undefined)) return order;
  return order === compareInTimezone(a, b, -WIDEST_TIMEZONE)
    ? order
    : undefined;
}

/** A string that equal values of one type share. */
export function dateTimeKey(value: DateTime): string {
  const [year, seconds] = toInstant(value, 0);
  const zone = value.timezone === undefined ? "" : "Z";
  return `${formatDecimal(year)}:${seconds}.${value.fraction}${zone}`;
}
