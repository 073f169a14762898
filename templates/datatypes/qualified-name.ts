import {
  BYTE_CLASSES,
  isNameCharacter,
  isNameStartCharacter,
  NC_NAME_PART,
  NC_NAME_START,
} from "../xml/characters.js";
import { codePointAt, encodeUtf8, sequenceLength } from "../xml/utf8.js";
import { COLON } from "./ascii.js";

/** Where the name characters from `start` end. A colon ends them too. */
export function skipNameCharacters(
  bytes: Uint8Array,
  start: number,
  end: number,
): number {
  const classes = BYTE_CLASSES;
  const part = NC_NAME_PART;
  let index = start;
  while (index < end) {
    const byte = bytes[index]!;
    if (classes[byte]! & part) index++;
    else if (byte >= 0x80 && isNameCharacter(codePointAt(bytes, index))) {
      index += sequenceLength(byte);
    } else break;
  }
  return index;
}

/** Whether the character at `index` can start a name without a colon. */
export function startsNcName(bytes: Uint8Array, index: number): boolean {
  const byte = bytes[index]!;
  if (byte < 0x80) return (BYTE_CLASSES[byte]! & NC_NAME_START) !== 0;
  return isNameStartCharacter(codePointAt(bytes, index));
}

export function isNcName(
  bytes: Uint8Array,
  start: number,
  end: number,
): boolean {
  return (
    start < end &&
    startsNcName(bytes, start) &&
    skipNameCharacters(bytes, start, end) === end
  );
}

/** Where the prefix of a qualified name ends: `start` if it has none, -1 if it is no such name. */
export function prefixEnd(
  bytes: Uint8Array,
  start: number,
  end: number,
): number {
  if (start === end || !startsNcName(bytes, start)) return -1;
  const stop = skipNameCharacters(bytes, start, end);
  if (stop === end) return start;
  return bytes[stop] === COLON && isNcName(bytes, stop + 1, end) ? stop : -1;
}

/** For text whose whitespace is already collapsed. */
export function isQName(text: string): boolean {
  const bytes = encodeUtf8(text);
  return prefixEnd(bytes, 0, bytes.length) >= 0;
}
