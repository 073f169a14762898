import type { Hint } from "./faults.js";
// The quick path of all numeric types.
import { MINUS, PERIOD, PLUS, skipDigits } from "./ascii.js";
import type { BoundFacets } from "./bounds.js";
import type { Check } from "./simple-type.js";
import { trimEnd, trimStart } from "./white-space.js";

export const COMMA: Hint = [
  /^[-+]?[\d.]*,\d/,
  "a comma is not allowed: decimals follow a point, and thousands are not separated",
];

/** Doubles tell apart, and order, all decimals of up to this many digits. */
const EXACT_DIGITS = 15;

/** The powers that a double holds exactly. Longer numerals take the general path. */
// prettier-ignore
const POWERS_OF_TEN: readonly number[] = [
  1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17,
  1e18, 1e19, 1e20, 1e21, 1e22,
];

/** A distance from `value` that no rounding crosses, not even to a float. */
function margin(value: number): number {
  return Math.abs(value) * 1e-6 + 1e-30;
}

/** The least value that is surely within a lower bound, for `sign` 1; mirrored for -1. */
function safeLimit(
  inclusive: string | undefined,
  exclusive: string | undefined,
  sign: number,
): number {
  let limit = -Infinity;
  for (const bound of [inclusive, exclusive]) {
    if (bound === undefined) continue;
    const value = sign * Number(bound);
    const isSafe = bound !== exclusive && bound.length <= EXACT_DIGITS;
    limit = Math.max(limit, isSafe ? value : value + margin(value));
  }
  return sign * limit;
}

/**
 * Passes, in one reading, a numeral without exponent that is surely within the facets. All else
 * goes to `general`, trimmed. A `fractionDigits` of -1 rules out the point itself.
 */
export function numeralCheck(
  bounds: BoundFacets,
  totalDigits: number,
  fractionDigits: number,
  general: Check,
): Check {
  const low = safeLimit(bounds.minInclusive, bounds.minExclusive, 1);
  const high = safeLimit(bounds.maxInclusive, bounds.maxExclusive, -1);
  const mostDigits = Math.min(totalDigits, POWERS_OF_TEN.length - 1);
  return (bytes, start, end, context) => {
    start = trimStart(bytes, start, end);
    end = trimEnd(bytes, start, end);
    const sign = start < end ? bytes[start]! : 0;
    const first = sign === MINUS || sign === PLUS ? start + 1 : start;
    if (end - first > mostDigits + 1)
      return general(bytes, start, end, context);
    let value = 0;
    let scale = -1;
    let index = first;
    for (; index < end; index++) {
      const digit = bytes[index]! - 0x30;
      if (digit >>> 0 < 10) value = value * 10 + digit;
      else if (bytes[index] === PERIOD && scale < 0) scale = end - index - 1;
      else break;
    }
    const digits = end - first - (scale < 0 ? 0 : 1);
    if (
      index === end &&
      digits > 0 &&
      digits <= mostDigits &&
      scale <= fractionDigits
    ) {
      if (scale > 0) value /= POWERS_OF_TEN[scale]!;
      if (sign === MINUS) value = 0 - value;
      const error = digits > EXACT_DIGITS ? margin(value) : 0;
      if (value - error >= low && value + error <= high) return undefined;
    }
    return general(bytes, start, end, context);
  };
}

/** Where a sign, digits and an optional fraction end; -1 if there is no digit. */
export function skipNumeral(
  bytes: Uint8Array,
  start: number,
  end: number,
  point: boolean,
): number {
  if (start < end && (bytes[start] === MINUS || bytes[start] === PLUS)) start++;
  const index = skipDigits(bytes, start, end);
  if (!point || index === end || bytes[index] !== PERIOD)
    return index > start ? index : -1;
  const stop = skipDigits(bytes, index + 1, end);
  return stop > start + 1 ? stop : -1;
}
