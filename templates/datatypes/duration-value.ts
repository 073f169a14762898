import { compareScalars, type Order } from "./bounds.js";
import {
  compareDigits,
  divide,
  multiplyAdd,
  stripTrailingZeros,
} from "./digits.js";

/** Whole months and seconds as digits without leading zeros. Zero is not negative. */
export interface Duration {
  readonly negative: boolean;
  readonly months: string;
  readonly seconds: string;
  /** The digits after the seconds' point, without trailing zeros. */
  readonly fraction: string;
}

const PARTS =
  /P(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(\d*)\.?(\d*)/;

/** The calendar repeats every 400 years. */
const MONTHS_PER_CYCLE = 4800;
export const SECONDS_PER_CYCLE = 12_622_780_800;

/** The specification compares durations from the starts of these months. January is 0. */
// prettier-ignore
const STARTS = [[1696, 8], [1697, 1], [1903, 2], [1903, 6]] as const;

/** For valid, normalized text. */
export function parseDuration(text: string): Duration {
  const [
    ,
    year = "",
    month = "",
    day = "",
    hour = "",
    minute = "",
    second = "",
    decimals = "",
  ] = PARTS.exec(text) ?? [];
  const months = multiplyAdd(year, 12, month);
  const seconds = multiplyAdd(
    multiplyAdd(multiplyAdd(day, 24, hour), 60, minute),
    60,
    second,
  );
  const fraction = stripTrailingZeros(decimals);
  const negative = text[0] === "-" && months + seconds + fraction !== "";
  return { negative, months, seconds, fraction };
}

/** The whole seconds that the duration spans, forward or back, from the start of a month. */
function secondsFrom(
  { negative, months, seconds }: Duration,
  year: number,
  month: number,
): string {
  const [cycles, rest] = divide(months, MONTHS_PER_CYCLE);
  const span =
    Date.UTC(year, negative ? month - rest : month + rest) -
    Date.UTC(year, month);
  return multiplyAdd(cycles, SECONDS_PER_CYCLE, seconds, Math.abs(span) / 1000);
}

/** The partial order: a month is neither less nor more than 30 days. */
export function compareDurations(a: Duration, b: Duration): Order {
  if (a.negative !== b.negative) return a.negative ? -1 : 1;
  if (a.negative) [a, b] = [b, a];
  const fractions = compareScalars(a.fraction, b.fraction);
  if (a.months === b.months)
    return compareDigits(a.seconds, b.seconds) || fractions;
  const [order, ...others] = STARTS.map(
    ([year, month]) =>
      compareDigits(secondsFrom(a, year, month), secondsFrom(b, year, month)) ||
      fractions,
  );
  return order !== 0 && others.every((other) => other === order)
    ? order
    : undefined;
}
