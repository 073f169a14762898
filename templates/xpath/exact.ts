// Exact arithmetic for xs:decimal and xs:integer.
import { formatDecimal, parseDecimal } from "../datatypes/decimal-value.js";
import { stripTrailingZeros } from "../datatypes/digits.js";
import { XPathError } from "./error.js";
import { ITEM_STEPS, spend } from "./steps.js";

/** `units / 10^scale`. If the scale is positive, the units are no multiple of ten. */
export interface Scaled {
  readonly units: bigint;
  readonly scale: number;
}

/** A `number` exactly when it is a safe integer, and never negative zero. */
export type Exact = number | Scaled;

/** "half-up" takes a half toward positive infinity, as `fn:round` does. */
export type Rounding =
  "floor" | "ceiling" | "truncate" | "half-up" | "half-even";

/** A quotient that does not end keeps at least this many fraction digits and significant digits. */
const QUOTIENT_DIGITS = 18;

const powers: bigint[] = [];

function powerOfTen(exponent: number): bigint {
  return exponent < 64
    ? (powers[exponent] ??= 10n ** BigInt(exponent))
    : 10n ** BigInt(exponent);
}

function scaleOf(value: Exact): number {
  return typeof value === "number" ? 0 : value.scale;
}

/** `scale` is at least the value's own. */
function unitsAt(value: Exact, scale: number): bigint {
  const units = typeof value === "number" ? BigInt(value) : value.units;
  return scale === scaleOf(value)
    ? units
    : units * powerOfTen(scale - scaleOf(value));
}

/** `units / 10^scale`, for any scale. */
export function exactOf(units: bigint, scale: number = 0): Exact {
  if (units === 0n) return 0;
  if (scale < 0) return exactOf(units * powerOfTen(-scale));
  if (scale > 0 && units % 10n === 0n) {
    const digits = String(units);
    const zeros = Math.min(
      scale,
      digits.length - stripTrailingZeros(digits).length,
    );
    units /= powerOfTen(zeros);
    scale -= zeros;
  }
  return scale === 0 && Number.isSafeInteger(Number(units))
    ? Number(units)
    : { units, scale };
}

/** For a valid, normalized `xs:decimal`. */
export function parseExact(text: string): Exact {
  if (text.length <= 15) {
    // A double holds 15 digits faithfully.
    const value = Number(text);
    if (Number.isInteger(value)) return value + 0;
    let scale = text.length - 1 - text.indexOf(".");
    let units = Math.round(value * 10 ** scale);
    for (; units % 10 === 0; scale--) units /= 10;
    return { units: BigInt(units), scale };
  }
  const { negative, integer, fraction } = parseDecimal(text);
  const units = BigInt(integer + fraction);
  return exactOf(negative ? -units : units, fraction.length);
}

export function formatExact(value: Exact): string {
  if (typeof value === "number") return String(value);
  const negative = value.units < 0n;
  const digits = String(negative ? -value.units : value.units).padStart(
    value.scale,
    "0",
  );
  const point = digits.length - value.scale;
  return formatDecimal({
    negative,
    integer: digits.slice(0, point),
    fraction: digits.slice(point),
  });
}

/** The nearest double. */
export function exactToNumber(value: Exact): number {
  return typeof value === "number"
    ? value
    : Number(`${value.units}e-${value.scale}`);
}

/** The very value of a finite double: 0.1 has 55 fraction digits. */
export function exactFromNumber(value: number): Exact {
  let scale = 0;
  for (; !Number.isInteger(value); scale++) value *= 2;
  return exactOf(BigInt(value) * 5n ** BigInt(scale), scale);
}

export function compareExact(a: Exact, b: Exact): number {
  if (typeof a === "number" && typeof b === "number")
    return a < b ? -1 : a > b ? 1 : 0;
  const scale = Math.max(scaleOf(a), scaleOf(b));
  const left = unitsAt(a, scale);
  const right = unitsAt(b, scale);
  return left < right ? -1 : left > right ? 1 : 0;
}

export function negateExact(value: Exact): Exact {
  return typeof value === "number"
    ? 0 - value
    : { units: -value.units, scale: value.scale };
}

export function addExact(a: Exact, b: Exact): Exact {
  if (
    typeof a === "number" &&
    typeof b === "number" &&
    Number.isSafeInteger(a + b)
  )
    return a + b;
  const scale = Math.max(scaleOf(a), scaleOf(b));
  return exactOf(unitsAt(a, scale) + unitsAt(b, scale), scale);
}

export function subtractExact(a: Exact, b: Exact): Exact {
  return addExact(a, negateExact(b));
}

export function multiplyExact(a: Exact, b: Exact): Exact {
  if (
    typeof a === "number" &&
    typeof b === "number" &&
    Number.isSafeInteger(a * b)
  ) {
    return a * b + 0;
  }
  const units = unitsAt(a, scaleOf(a)) * unitsAt(b, scaleOf(b));
  const scale = scaleOf(a) + scaleOf(b);
  // Each squaring doubles the digits.
  if (scale > 64 || !Number.isFinite(Number(units)))
    spend((scale + units.toString(16).length) * ITEM_STEPS);
  return exactOf(units, scale);
}

export function divisionByZero(): XPathError {
  return new XPathError("FOAR0001", "division by zero");
}

function roundedQuotient(
  dividend: bigint,
  divisor: bigint,
  rounding: Rounding,
): bigint {
  if (divisor < 0n) return roundedQuotient(-dividend, -divisor, rounding);
  const rest = ((dividend % divisor) + divisor) % divisor;
  const floor = (dividend - rest) / divisor;
  if (rest === 0n || rounding === "floor") return floor;
  if (rounding === "ceiling") return floor + 1n;
  if (rounding === "truncate") return dividend < 0n ? floor + 1n : floor;
  if (2n * rest === divisor && rounding === "half-even")
    return floor + (floor & 1n);
  return 2n * rest < divisor ? floor : floor + 1n;
}

/** `a / b`, rounded to so many fraction digits, which may be fewer than none. */
export function quotientExact(
  a: Exact,
  b: Exact,
  rounding: Rounding,
  digits: number = 0,
): Exact {
  if (b === 0) throw divisionByZero();
  const scale = Math.max(scaleOf(a), scaleOf(b));
  const dividend = unitsAt(a, scale + Math.max(digits, 0));
  const divisor = unitsAt(b, scale + Math.max(-digits, 0));
  return exactOf(roundedQuotient(dividend, divisor, rounding), digits);
}

function digitCount(value: Exact): number {
  return String(unitsAt(value, scaleOf(value))).replace("-", "").length;
}

export function divideExact(a: Exact, b: Exact): Exact {
  if (typeof a === "number" && typeof b === "number" && a % b === 0)
    return a / b + 0;
  return quotientExact(
    a,
    b,
    "half-even",
    QUOTIENT_DIGITS + scaleOf(a) + digitCount(b),
  );
}

/** Has the sign of `a`. */
export function remainderExact(a: Exact, b: Exact): Exact {
  if (b === 0) throw divisionByZero();
  if (typeof a === "number" && typeof b === "number") return (a % b) + 0;
  const scale = Math.max(scaleOf(a), scaleOf(b));
  return exactOf(unitsAt(a, scale) % unitsAt(b, scale), scale);
}

/** Rounds to so many fraction digits; with -2, to hundreds. */
export function roundExact(
  value: Exact,
  rounding: Rounding,
  digits: number = 0,
): Exact {
  if (digits >= scaleOf(value)) return value;
  // Far enough to the left the nearest multiple is zero, and no huge power is needed to see it.
  if (digits < 0 && rounding.startsWith("half") && -digits > digitCount(value))
    return 0;
  return quotientExact(value, 1, rounding, digits);
}
