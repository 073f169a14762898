// Functions and Operators, sections 10.5.1 to 10.5.6. Each component has the sign of the duration.
import { decimalOf, integerOf } from "../atomics.js";
import {
  type Exact,
  exactToNumber,
  quotientExact,
  remainderExact,
} from "../exact.js";
import type { Atomic, DurationAtomic } from "../items.js";

function wholeUnits(amount: Exact, unit: number, nextUnit: number): number {
  return exactToNumber(
    quotientExact(remainderExact(amount, nextUnit), unit, "truncate"),
  );
}

export function fnYearsFromDuration(
  duration: DurationAtomic | undefined,
): Atomic | undefined {
  return (
    duration && integerOf(quotientExact(duration.value.months, 12, "truncate"))
  );
}

export function fnMonthsFromDuration(
  duration: DurationAtomic | undefined,
): number | undefined {
  return duration && wholeUnits(duration.value.months, 1, 12);
}

export function fnDaysFromDuration(
  duration: DurationAtomic | undefined,
): Atomic | undefined {
  return (
    duration &&
    integerOf(quotientExact(duration.value.seconds, 86400, "truncate"))
  );
}

export function fnHoursFromDuration(
  duration: DurationAtomic | undefined,
): number | undefined {
  return duration && wholeUnits(duration.value.seconds, 3600, 86400);
}

export function fnMinutesFromDuration(
  duration: DurationAtomic | undefined,
): number | undefined {
  return duration && wholeUnits(duration.value.seconds, 60, 3600);
}

export function fnSecondsFromDuration(
  duration: DurationAtomic | undefined,
): Atomic | undefined {
  return duration && decimalOf(remainderExact(duration.value.seconds, 60));
}
