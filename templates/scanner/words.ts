// Reads the window four bytes at a time. The sentinel stops each loop, and the padding has room
// for the rest of its word.
import { skipPlain } from "./bytes.js";
import type { Scanner } from "./scanner.js";

/** Skips ASCII up to "<", "&", a control character, or the byte that `stops` holds four times. */
export function skipAscii(
  view: DataView,
  position: number,
  stops: number,
): number {
  for (; ; position += 4) {
    const word = view.getInt32(position, true);
    // A subtraction sets the high bit of a byte that was too small. A borrow spoils only later bytes.
    const found =
      (word |
        (word - 0x20202020) |
        ((word ^ 0x3c3c3c3c) - 0x01010101) |
        ((word ^ 0x26262626) - 0x01010101) |
        ((word ^ stops) - 0x01010101)) &
      0x80808080;
    if (found !== 0) return position + 3 - (Math.clz32(found ^ (found - 1)) >> 3);
  }
}

/** Whether the `length` bytes at `first` stand at `second` too. */
export function isRepeated(
  view: DataView,
  first: number,
  second: number,
  length: number,
): boolean {
  for (; ; first += 4, second += 4, length -= 4) {
    const difference = view.getInt32(first, true) ^ view.getInt32(second, true);
    if (length <= 4) return difference << (32 - 8 * length) === 0;
    if (difference !== 0) return false;
  }
}

export function skipText({ bytes }: Scanner, position: number): number {
  return skipPlain(bytes, position, 1);
}
