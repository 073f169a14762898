import { ALPHABET, SEXTETS } from "../datatypes/binary.js";
import { trimEnd, trimStart } from "../datatypes/white-space.js";
import { decodeUtf8 } from "../xml/utf8.js";
import type { Codec } from "./codec.js";

/** Unlike `instanceof`, this also knows the arrays of another realm. */
function isBytes(value: unknown): value is Uint8Array {
  return (
    ArrayBuffer.isView(value) &&
    (value as Uint8Array)[Symbol.toStringTag] === "Uint8Array"
  );
}

/** Only letters have bit 6, and their low bits count from 1. */
function hexValue(digit: number): number {
  return (digit & 15) + 9 * (digit >> 6);
}

/** Spells the octets `width` bits to a digit, and fills the rest of `length` with "=". */
function spell(
  octets: Uint8Array,
  alphabet: string,
  width: number,
  length: number,
): string {
  const text = new Uint8Array(length).fill(0x3d);
  const mask = alphabet.length - 1;
  let bits = 0;
  let count = 0;
  let at = 0;
  for (let index = 0; index < octets.length; index++) {
    bits = (bits << 8) | octets[index]!;
    for (count += 8; count >= width;) {
      text[at++] = alphabet.charCodeAt((bits >> (count -= width)) & mask);
    }
  }
  if (count > 0)
    text[at] = alphabet.charCodeAt((bits << (width - count)) & mask);
  return decodeUtf8(text, 0, length);
}

export const hexBinaryCodec: Codec = {
  kind: "hexBinary",
  read(bytes, start, end) {
    start = trimStart(bytes, start, end);
    const octets = new Uint8Array((trimEnd(bytes, start, end) - start) / 2);
    for (let at = 0; at < octets.length; at++, start += 2) {
      octets[at] = hexValue(bytes[start]!) * 16 + hexValue(bytes[start + 1]!);
    }
    return octets;
  },
  write: (value) =>
    isBytes(value)
      ? spell(value, "0123456789ABCDEF", 4, value.length * 2)
      : undefined,
};

export const base64BinaryCodec: Codec = {
  kind: "base64Binary",
  read(bytes, start, end) {
    const sextets = SEXTETS;
    while (end > start && sextets[bytes[end - 1]!]! < 0) end--;
    const octets = new Uint8Array(Math.floor(((end - start) * 3) / 4));
    let bits = 0;
    let count = 0;
    let at = 0;
    for (let index = start; index < end; index++) {
      // Attachments are long, so take four digits at once. Whitespace makes the group negative.
      for (; count === 0 && index + 4 < end; index += 4) {
        const high =
          (sextets[bytes[index]!]! << 18) | (sextets[bytes[index + 1]!]! << 12);
        const group =
          high |
          (sextets[bytes[index + 2]!]! << 6) |
          sextets[bytes[index + 3]!]!;
        if (group < 0) break;
        octets[at++] = group >> 16;
        octets[at++] = group >> 8;
        octets[at++] = group;
      }
      const sextet = sextets[bytes[index]!]!;
      if (sextet < 0) continue;
      bits = (bits << 6) | sextet;
      count += 6;
      if (count >= 8) octets[at++] = bits >> (count -= 8);
    }
    return at === octets.length ? octets : octets.slice(0, at);
  },
  write: (value) =>
    isBytes(value)
      ? spell(value, ALPHABET, 6, Math.ceil(value.length / 3) * 4)
      : undefined,
};
