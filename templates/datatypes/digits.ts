// Whole numbers as strings of digits without leading zeros, so that zero is "". Unlike `bigint`,
// they are read, scaled and printed in linear time, however long a document makes them.
import { ZERO } from "./ascii.js";
import { compareScalars } from "./bounds.js";
import { decodeUtf8 } from "../xml/utf8.js";

export function stripLeadingZeros(digits: string): string {
  return digits.replace(/^0+/, "");
}

export function stripTrailingZeros(digits: string): string {
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return digits.slice(0, end);
}

export function compareDigits(a: string, b: string): -1 | 0 | 1 {
  return compareScalars(a.length, b.length) || compareScalars(a, b);
}

function digitAt(digits: string, place: number): number {
  return place < digits.length
    ? digits.charCodeAt(digits.length - 1 - place) - ZERO
    : 0;
}

/** `a * factor + b + carry`, which is not negative. `factor` and `carry` are below 10^14. */
export function multiplyAdd(
  a: string,
  factor: number,
  b: string,
  carry: number = 0,
): string {
  const result = new Uint8Array(Math.max(a.length, b.length) + 15);
  for (let place = 0; place < result.length; place++) {
    const sum = digitAt(a, place) * factor + digitAt(b, place) + carry;
    carry = Math.floor(sum / 10);
    result[result.length - 1 - place] = sum - carry * 10 + ZERO;
  }
  return stripLeadingZeros(decodeUtf8(result, 0, result.length));
}

export function divide(
  digits: string,
  divisor: number,
): [quotient: string, remainder: number] {
  const quotient = new Uint8Array(digits.length);
  let remainder = 0;
  for (let index = 0; index < digits.length; index++) {
    remainder = remainder * 10 + digits.charCodeAt(index) - ZERO;
    quotient[index] = Math.floor(remainder / divisor) + ZERO;
    remainder %= divisor;
  }
  return [
    stripLeadingZeros(decodeUtf8(quotient, 0, quotient.length)),
    remainder,
  ];
}
