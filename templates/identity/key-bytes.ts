// Keys are compared as the UTF-8 of `SimpleType.key`. Most are strings and whole numbers in
// canonical form, whose key is their primitive's character and their text: those are only copied.
import type { SimpleType } from "../datatypes/simple-type.js";
import { SPACE } from "../datatypes/white-space.js";
import { ZERO } from "../datatypes/ascii.js";
import { decodeUtf8, encodeUtf8Into } from "../xml/utf8.js";

const STRING = 0x73;
const ANY_URI = 0x75;
const DECIMAL = 0x64;

/** Ends each key of a key-sequence. It is no part of any UTF-8. */
export const KEY_END = 0xff;

export interface ByteRange {
  readonly bytes: Uint8Array;
  readonly start: number;
  readonly end: number;
}

/** The character that starts every key of a type, given one of them; 0 unless it is atomic and as written. */
export function primitiveOf(type: SimpleType, key: string): number {
  return type.itemType || type.memberTypes || type.preprocess
    ? 0
    : key.charCodeAt(0);
}

/** The text of each key in a key-sequence, supposing that it was canonical. */
export function canonicalTexts({ bytes, start, end }: ByteRange): string[] {
  const texts: string[] = [];
  for (let at = start; at < end; at = bytes.indexOf(KEY_END, at) + 1) {
    texts.push(decodeUtf8(bytes, at + 1, bytes.indexOf(KEY_END, at)));
  }
  return texts;
}

/** A growing list of keys. */
export class KeyBytes {
  bytes: Uint8Array = new Uint8Array(64);
  length = 0;

  reserve(extra: number): Uint8Array {
    if (this.length + extra > this.bytes.length) {
      const larger = new Uint8Array(
        Math.max(this.length + extra, this.length * 2),
      );
      larger.set(this.bytes);
      this.bytes = larger;
    }
    return this.bytes;
  }

  addKey(key: string): void {
    const bytes = this.reserve(key.length * 3 + 1);
    this.length += encodeUtf8Into(key, bytes, this.length);
    bytes[this.length++] = KEY_END;
  }

  /** Adds nothing, and returns false, unless the value is plainly in canonical form. */
  addCanonical(
    primitive: number,
    source: Uint8Array,
    start: number,
    end: number,
  ): boolean {
    const bytes = this.reserve(end - start + 2);
    let { length } = this;
    bytes[length++] = primitive;
    if (primitive === DECIMAL && source[start] !== ZERO) {
      for (let index = start; index < end; index++) {
        if (((bytes[length++] = source[index]!) & 0xf0) !== ZERO) return false;
      }
    } else if (primitive === STRING || primitive === ANY_URI) {
      for (let index = start; index < end; index++) {
        const byte = (bytes[length++] = source[index]!);
        if (byte > SPACE) continue;
        const isInner =
          index > start && index + 1 < end && source[index + 1] !== SPACE;
        if (byte !== SPACE || !isInner) return false;
      }
    } else return false;
    bytes[length++] = KEY_END;
    this.length = length;
    return true;
  }
}
