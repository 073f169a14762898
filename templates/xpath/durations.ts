import { SECONDS_PER_DAY } from "../datatypes/date-time-value.js";
import { parseDuration } from "../datatypes/duration-value.js";
import {
  compareExact,
  type Exact,
  formatExact,
  negateExact,
  parseExact,
  quotientExact,
  remainderExact,
} from "./exact.js";
import type { Primitive, SignedDuration } from "./items.js";

function parse(text: string): SignedDuration {
  const { negative, months, seconds, fraction } = parseDuration(text);
  const sign = negative ? "-" : "";
  return {
    months: parseExact(`${sign}0${months}`),
    seconds: parseExact(`${sign}0${seconds}.${fraction}`),
  };
}

/** Spells an amount in ever smaller units, of which the last is 1. */
function spell(
  amount: Exact,
  units: readonly number[],
  designators: string,
): string {
  let text = "";
  for (const [index, unit] of units.entries()) {
    const count = unit === 1 ? amount : quotientExact(amount, unit, "truncate");
    if (count !== 0) text += formatExact(count) + designators[index]!;
    amount = remainderExact(amount, unit);
  }
  return text;
}

function format({ months, seconds }: SignedDuration): string {
  if (compareExact(months, 0) < 0 || compareExact(seconds, 0) < 0) {
    return `-${format({ months: negateExact(months), seconds: negateExact(seconds) })}`;
  }
  const days = spell(seconds, [SECONDS_PER_DAY], "D");
  const time = spell(
    remainderExact(seconds, SECONDS_PER_DAY),
    [3600, 60, 1],
    "HMS",
  );
  return `P${spell(months, [12, 1], "YM")}${days}${time && "T"}${time}`;
}

export function durationPrimitive(
  ordered: boolean,
  zero: string,
): Primitive<SignedDuration> {
  return {
    kind: "duration",
    ordered,
    parse,
    format: (value) =>
      value.months === 0 && value.seconds === 0 ? zero : format(value),
    compare: (a, b) =>
      compareExact(a.months, b.months) || compareExact(a.seconds, b.seconds),
  };
}
