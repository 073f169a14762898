import type { WhiteSpace } from "../datatypes/simple-type.js";
import {
  isNormalized,
  normalize,
  trimEnd,
  trimStart,
} from "../datatypes/white-space.js";
import { decodeUtf8 } from "../xml/utf8.js";

export function readString(
  bytes: Uint8Array,
  start: number,
  end: number,
  whiteSpace: WhiteSpace,
): string {
  if (whiteSpace === "preserve") return decodeUtf8(bytes, start, end);
  const collapse = whiteSpace === "collapse";
  if (collapse)
    end = trimEnd(bytes, (start = trimStart(bytes, start, end)), end);
  const text = decodeUtf8(bytes, start, end);
  return isNormalized(bytes, start, end, collapse)
    ? text
    : normalize(text, whiteSpace);
}

const SLOTS = 1024;

/** Enumerated values that were read lately, by a hash of their bytes. All are a schema's own text. */
let recentCodes: string[] | undefined;

/** Reads an enumerated string, and gives the same string each time rather than a new one. */
export function readCode(
  bytes: Uint8Array,
  start: number,
  end: number,
  whiteSpace: WhiteSpace,
): string {
  let hash = 0;
  for (let index = start; index < end; index++) {
    const byte = bytes[index]!;
    if (byte <= 0x20 || byte >= 0x80)
      return readString(bytes, start, end, whiteSpace);
    hash = (hash * 31 + byte) & (SLOTS - 1);
  }
  const codes = (recentCodes ??= new Array<string>(SLOTS).fill(""));
  const code = codes[hash]!;
  if (code.length === end - start) {
    let index = start;
    while (index < end && bytes[index] === code.charCodeAt(index - start))
      index++;
    if (index === end) return code;
  }
  return (codes[hash] = decodeUtf8(bytes, start, end));
}
