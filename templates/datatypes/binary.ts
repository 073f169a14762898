import { isHexDigit } from "./ascii.js";
import { lexicalFault } from "./faults.js";
import { lengthCheck, type LengthFacets } from "./length.js";
import { restrict } from "./restriction.js";
import type { SimpleType } from "./simple-type.js";
import { isSpaceByte, normalize, trimEnd, trimStart } from "./white-space.js";

const EQUALS = 0x3d;
export const ALPHABET =
  "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

/** The value of each byte as a base64 digit, or -1. */
export const SEXTETS: Int8Array = /* @__PURE__ */ Int8Array.from(
  { length: 256 },
  (_, byte) => ALPHABET.indexOf(String.fromCharCode(byte)),
);

const NOT_HEX = /* @__PURE__ */ lexicalFault(
  "pairs of hexadecimal digits",
  "0FB7",
);
const NOT_BASE64 = /* @__PURE__ */ lexicalFault(
  "base64 with its padding",
  "SGVsbG8=",
);

/** Attachments are long, so this tests four bytes at once while it can. */
function skipBase64Digits(
  bytes: Uint8Array,
  index: number,
  end: number,
): number {
  const sextets = SEXTETS;
  for (; index + 4 <= end; index += 4) {
    const first = sextets[bytes[index]!]! | sextets[bytes[index + 1]!]!;
    if ((first | sextets[bytes[index + 2]!]! | sextets[bytes[index + 3]!]!) < 0)
      break;
  }
  while (index < end && sextets[bytes[index]!]! >= 0) index++;
  return index;
}

/** The number of octets, or -1 if the bytes are not base64. */
function countBase64Octets(
  bytes: Uint8Array,
  start: number,
  end: number,
): number {
  let padding = 0;
  end = trimEnd(bytes, start, end);
  for (; padding < 2 && end > start && bytes[end - 1] === EQUALS; padding++) {
    end = trimEnd(bytes, start, end - 1);
  }
  let digits = end - start;
  for (
    let index = start;
    (index = skipBase64Digits(bytes, index, end)) < end;
    index++
  ) {
    if (!isSpaceByte(bytes[index]!)) return -1;
    digits--;
  }
  if ((digits + padding) % 4 !== 0) return -1;
  // Each "=" leaves two bits of the last digit unused, and they must be zero.
  if (padding > 0 && SEXTETS[bytes[end - 1]!]! % 4 ** padding !== 0) return -1;
  return ((digits + padding) / 4) * 3 - padding;
}

export function base64BinaryType(facets: LengthFacets = {}): SimpleType {
  const checkCount = lengthCheck(facets, "octet");
  return restrict(facets, {
    check: (bytes, start, end) => {
      const octets = countBase64Octets(bytes, start, end);
      return octets < 0 ? NOT_BASE64 : checkCount(octets);
    },
    key: (text) => `B${text.replace(/[\t\n\r ]+/g, "")}`,
  });
}

export function hexBinaryType(facets: LengthFacets = {}): SimpleType {
  const checkCount = lengthCheck(facets, "octet");
  return restrict(facets, {
    check: (bytes, start, end) => {
      start = trimStart(bytes, start, end);
      end = trimEnd(bytes, start, end);
      for (let index = start; index < end; index++)
        if (!isHexDigit(bytes[index]!)) return NOT_HEX;
      return (end - start) % 2 === 0 ? checkCount((end - start) / 2) : NOT_HEX;
    },
    key: (text) => `x${normalize(text, "collapse").toUpperCase()}`,
  });
}
