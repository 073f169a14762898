import { compareScalars } from "./bounds.js";
import {
  compareDigits,
  stripLeadingZeros,
  stripTrailingZeros,
} from "./digits.js";

/** An exact decimal. Zero has no digits and is not negative. */
export interface Decimal {
  readonly negative: boolean;
  /** Without leading zeros. */
  readonly integer: string;
  /** Without trailing zeros. */
  readonly fraction: string;
}

/** For valid, normalized text. */
export function parseDecimal(text: string): Decimal {
  const point = text.indexOf(".");
  const start = text[0] === "-" || text[0] === "+" ? 1 : 0;
  const integer = stripLeadingZeros(
    text.slice(start, point < 0 ? text.length : point),
  );
  const fraction = point < 0 ? "" : stripTrailingZeros(text.slice(point + 1));
  return {
    negative: text[0] === "-" && (integer !== "" || fraction !== ""),
    integer,
    fraction,
  };
}

/** The canonical form of XSD 1.1. */
export function formatDecimal({
  negative,
  integer,
  fraction,
}: Decimal): string {
  return `${negative ? "-" : ""}${integer || "0"}${fraction && "."}${fraction}`;
}

export function compareDecimals(a: Decimal, b: Decimal): -1 | 0 | 1 {
  if (a.negative !== b.negative) return a.negative ? -1 : 1;
  if (a.negative) [a, b] = [b, a];
  return (
    compareDigits(a.integer, b.integer) ||
    compareScalars(a.fraction, b.fraction)
  );
}
