// Dates and times as seconds since 1970 began in UTC. The calendar repeats every 400 years, so
// `Date` serves for any year.
import { daysInMonth } from "../datatypes/calendar.js";
import type { DateTime } from "../datatypes/date-time-value.js";
import { formatDecimal, parseDecimal } from "../datatypes/decimal-value.js";
import { SECONDS_PER_CYCLE } from "../datatypes/duration-value.js";
import {
  addExact,
  type Exact,
  formatExact,
  multiplyExact,
  parseExact,
  quotientExact,
  subtractExact,
} from "./exact.js";

function divideDown(
  value: Exact,
  divisor: number,
): [quotient: Exact, rest: Exact] {
  const quotient = quotientExact(value, divisor, "floor");
  return [quotient, subtractExact(value, multiplyExact(quotient, divisor))];
}

export function yearOf(value: DateTime): Exact {
  return parseExact(formatDecimal(value.year));
}

/** With its fraction. */
export function secondOf(value: DateTime): Exact {
  return parseExact(`${value.second}.${value.fraction}`);
}

/** A value without a timezone has the implicit one, UTC. */
export function toSeconds(value: DateTime): Exact {
  const { month, day, hour, minute, timezone = 0 } = value;
  const [cycles, years] = divideDown(subtractExact(yearOf(value), 2000), 400);
  const within =
    Date.UTC(
      2000 + (years as number),
      month - 1,
      day,
      hour,
      minute - timezone,
    ) / 1000;
  return addExact(
    addExact(multiplyExact(cycles, SECONDS_PER_CYCLE), within),
    secondOf(value),
  );
}

export function fromSeconds(
  seconds: Exact,
  timezone: number | undefined,
): DateTime {
  const [cycles, rest] = divideDown(
    addExact(seconds, (timezone ?? 0) * 60),
    SECONDS_PER_CYCLE,
  );
  const { integer, fraction } = parseDecimal(formatExact(rest));
  const date = new Date(Number(integer) * 1000);
  return {
    year: parseDecimal(
      formatExact(addExact(multiplyExact(cycles, 400), date.getUTCFullYear())),
    ),
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    hour: date.getUTCHours(),
    minute: date.getUTCMinutes(),
    second: date.getUTCSeconds(),
    fraction,
    timezone,
    hasYearZero: true,
  };
}

/** A day that the new month lacks becomes its last. */
export function addMonths(value: DateTime, months: Exact): DateTime {
  const [years, rest] = divideDown(addExact(months, value.month - 1), 12);
  const year = parseDecimal(formatExact(addExact(yearOf(value), years)));
  const month = (rest as number) + 1;
  const day = Math.min(
    value.day,
    daysInMonth(Number(year.integer.slice(-4)), month),
  );
  return { ...value, year, month, day };
}
