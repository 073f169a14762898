import { ZERO } from "../datatypes/ascii.js";
import {
  parseDouble,
  significantDigits,
} from "../datatypes/floating-point-value.js";
import { decodeUtf8 } from "../xml/utf8.js";

/** Every numeral of up to this many digits survives the way through a double. */
const SAFE_DIGITS = 15;
const POWERS_OF_TEN = [
  1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14,
];

/** A short, valid decimal numeral without whitespace. Dividing two exact numbers rounds correctly. */
function readShort(bytes: Uint8Array, start: number, end: number): number {
  let digits = 0;
  let places = 0;
  for (let index = start; index < end; index++) {
    const digit = bytes[index]! - ZERO;
    if (digit >= 0) digits = digits * 10 + digit;
    else if (bytes[index] === 0x2e) places = end - index - 1; // "."
  }
  if (places > 0) digits /= POWERS_OF_TEN[places]!;
  // Subtraction, since a decimal has no negative zero.
  return bytes[start] === 0x2d ? 0 - digits : digits; // "-"
}

/** A valid decimal without whitespace, or undefined if a number would lose some of its digits. */
export function readDecimal(
  bytes: Uint8Array,
  start: number,
  end: number,
): number | undefined {
  if (end - start <= SAFE_DIGITS) return readShort(bytes, start, end);
  const text = decodeUtf8(bytes, start, end);
  const value = Number(text) + 0;
  const isExact = significantDigits(String(value)) === significantDigits(text);
  return isExact ? value : undefined;
}

/** A valid `xs:float` or `xs:double` without whitespace. */
export function readFloat(
  bytes: Uint8Array,
  start: number,
  end: number,
): number {
  let index = start;
  while (index < end && bytes[index]! <= ZERO + 9) index++;
  const short =
    index === end && end - start <= SAFE_DIGITS && readShort(bytes, start, end);
  // Zero takes the long way too, which keeps its sign.
  return short || parseDouble(decodeUtf8(bytes, start, end));
}

/** A valid integer without whitespace, or undefined if it is past the engine's largest `bigint`. */
export function readBigInt(
  bytes: Uint8Array,
  start: number,
  end: number,
): bigint | undefined {
  if (end - start <= SAFE_DIGITS) return BigInt(readShort(bytes, start, end));
  try {
    return BigInt(decodeUtf8(bytes, start, end));
  } catch {
    return undefined;
  }
}
