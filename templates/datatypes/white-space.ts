import { isWhiteSpace } from "../xml/characters.js";
import type { Check, WhiteSpace } from "./simple-type.js";

/** No byte above it is whitespace, which settles most bytes with one comparison. */
export const SPACE = 0x20;

export function normalize(text: string, whiteSpace: WhiteSpace): string {
  if (whiteSpace === "preserve" || !/[\t\n\r ]/.test(text)) return text;
  if (whiteSpace === "replace") return text.replace(/[\t\n\r]/g, " ");
  return text.replace(/[\t\n\r ]+/g, " ").replace(/^ | $/g, "");
}

/** The items of a list. */
export function splitItems(text: string): string[] {
  return text.match(/[^\t\n\r ]+/g) ?? [];
}

export function isSpaceByte(byte: number): boolean {
  return byte <= 0x20 && isWhiteSpace(byte);
}

export function trimStart(
  bytes: Uint8Array,
  start: number,
  end: number,
): number {
  while (start < end && bytes[start]! <= 0x20 && isWhiteSpace(bytes[start]!))
    start++;
  return start;
}

export function trimEnd(bytes: Uint8Array, start: number, end: number): number {
  while (
    end > start &&
    bytes[end - 1]! <= 0x20 &&
    isWhiteSpace(bytes[end - 1]!)
  )
    end--;
  return end;
}

export function isNormalized(
  bytes: Uint8Array,
  start: number,
  end: number,
  collapse: boolean,
): boolean {
  for (let index = start; index < end; index++) {
    const byte = bytes[index]!;
    if (byte > 0x20 || !isWhiteSpace(byte)) continue;
    if (byte !== SPACE || (collapse && bytes[index - 1] === SPACE))
      return false;
  }
  return true;
}

function normalizedCopy(bytes: Uint8Array, collapse: boolean): Uint8Array {
  const copy = new Uint8Array(bytes.length);
  let length = 0;
  for (const byte of bytes) {
    if (!isSpaceByte(byte)) copy[length++] = byte;
    else if (!collapse || copy[length - 1] !== SPACE) copy[length++] = SPACE;
  }
  return copy.subarray(0, length);
}

/** Gives `check` the normalized value, which is a copy only if whitespace inside it changes. */
export function normalizing(whiteSpace: WhiteSpace, check: Check): Check {
  if (whiteSpace === "preserve") return check;
  const collapse = whiteSpace === "collapse";
  return (bytes, start, end, context) => {
    if (collapse) {
      start = trimStart(bytes, start, end);
      end = trimEnd(bytes, start, end);
    }
    if (isNormalized(bytes, start, end, collapse))
      return check(bytes, start, end, context);
    const copy = normalizedCopy(bytes.subarray(start, end), collapse);
    return check(copy, 0, copy.length, context);
  };
}
