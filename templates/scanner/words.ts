// Reads the window four bytes at a time. The sentinel stops each loop, and the padding has room
// for the rest of its word.
import { characterLength, IN_TEXT, isPlainAscii } from "./bytes.js";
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
    if (found !== 0)
      return position + 3 - (Math.clz32(found ^ (found - 1)) >> 3);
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

// The states of an automaton for text. Each is a shift: the row of a byte holds, in the five bits
// from there on, the state that follows. So a step takes no branch. 0 is the state that stops.
const BETWEEN = 5;
const ONE_MORE = 10;
const TWO_MORE = 15;
const AFTER_E0 = 20;
const AFTER_ED = 25;

const ROWS = /* @__PURE__ */ Int32Array.from({ length: 256 }, (_, byte) => {
  if (byte < 0x80) return isPlainAscii(byte, IN_TEXT) ? BETWEEN << BETWEEN : 0;
  if (byte < 0xc0)
    return (
      (BETWEEN << ONE_MORE) |
      (ONE_MORE << TWO_MORE) |
      (ONE_MORE << (byte < 0xa0 ? AFTER_ED : AFTER_E0))
    );
  // There is no room for the states after the leads from 0xef on.
  if (byte < 0xc2 || byte >= 0xef) return 0;
  if (byte < 0xe0) return ONE_MORE << BETWEEN;
  return (
    (byte === 0xe0 ? AFTER_E0 : byte === 0xed ? AFTER_ED : TWO_MORE) << BETWEEN
  );
});

/** Skips the characters that need no attention in text. */
export function skipText({ bytes, view }: Scanner, position: number): number {
  const rows = ROWS;
  for (position |= 0; ;) {
    let state = BETWEEN;
    for (; ; position += 4) {
      const word = view.getInt32(position, true);
      let next = rows[word & 0xff]! >> state;
      next = rows[(word >> 8) & 0xff]! >> next;
      next = rows[(word >> 16) & 0xff]! >> next;
      next = (rows[word >>> 24]! >> next) & 31;
      if (next === 0) break;
      state = next;
    }
    for (let next; (next = (rows[bytes[position]!]! >> state) & 31); position++)
      state = next;
    if (state !== BETWEEN) {
      while (bytes[position - 1]! < 0xc0) position--;
      return position - 1;
    }
    const length =
      bytes[position]! < 0xef ? 0 : characterLength(bytes, position) | 0;
    if (length === 0) return position;
    position += length;
  }
}
