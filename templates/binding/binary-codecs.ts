import { ALPHABET, SEXTETS } from "../datatypes/binary.js";
import { trimEnd, trimStart } from "../datatypes/white-space.js";
import { decodeUtf8, encodeUtf8 } from "../xml/utf8.js";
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

const HEX_DIGITS = "0123456789ABCDEF";

function spellHex(octets: Uint8Array): string {
  const text = new Uint8Array(octets.length * 2);
  for (let index = 0; index < octets.length; index++) {
    text[index * 2] = HEX_DIGITS.charCodeAt(octets[index]! >> 4);
    text[index * 2 + 1] = HEX_DIGITS.charCodeAt(octets[index]! & 15);
  }
  return decodeUtf8(text, 0, text.length);
}

const BASE64_DIGITS = /* @__PURE__ */ encodeUtf8(ALPHABET);

function spellBase64(octets: Uint8Array): string {
  const digits = BASE64_DIGITS;
  const { length } = octets;
  const text = new Uint8Array(Math.ceil(length / 3) * 4);
  for (let index = 0, at = 0; index < length; index += 3, at += 4) {
    let group = octets[index]! << 16;
    if (index + 1 < length) group |= octets[index + 1]! << 8;
    if (index + 2 < length) group |= octets[index + 2]!;
    text[at] = digits[group >> 18]!;
    text[at + 1] = digits[(group >> 12) & 63]!;
    text[at + 2] = digits[(group >> 6) & 63]!;
    text[at + 3] = digits[group & 63]!;
  }
  text.fill(0x3d, Math.ceil((length * 4) / 3)); // "="
  return decodeUtf8(text, 0, text.length);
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
  write: (value) => (isBytes(value) ? spellHex(value) : undefined),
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
  write: (value) => (isBytes(value) ? spellBase64(value) : undefined),
};
