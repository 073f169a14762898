import type { Locator, Place } from "../engine/place.js";
import { countCodePoints } from "../xml/utf8.js";
import { CARRIAGE_RETURN, LINE_FEED } from "./bytes.js";

const EACH_BYTE = 0x01010101;
const LOW_BITS = 0x7f7f7f7f;

/** The high bit of each byte of `word` that is zero. */
function zeroBytes(word: number): number {
  return ~(((word & LOW_BITS) + LOW_BITS) | word | LOW_BITS);
}

/** Finds the lines and columns of byte offsets, moving forward through the input once. */
export class LineCounter implements Locator {
  private bytes: Uint8Array = new Uint8Array(0);
  /** The offset of `bytes[0]`. */
  private base = 0;
  private readonly pending: Place[] = [];
  private offset = 0;
  private line = 1;
  private column = 1;
  private afterCarriageReturn = false;

  /** Sets the bytes to read from. They must reach back to the last offset that was passed. */
  show(bytes: Uint8Array, base: number): void {
    this.bytes = bytes;
    this.base = base;
  }

  add(place: Place): void {
    this.pending.push(place);
  }

  flush(): void {
    for (const place of this.pending) {
      const { parent } = place;
      // The attributes of one tag may come in any order; go back to the start of the tag.
      if (
        place.offset < this.offset &&
        parent !== undefined &&
        parent.offset >= this.base
      ) {
        ({
          offset: this.offset,
          line: this.line,
          column: this.column,
        } = parent);
        this.afterCarriageReturn = false;
      }
      this.advance(place.offset);
      place.line = this.line;
      place.column = this.column;
    }
    this.pending.length = 0;
  }

  advance(offset: number): void {
    if (offset <= this.offset) return;
    const { bytes } = this;
    const start = this.offset - this.base;
    const end = offset - this.base;
    const lineEnds = this.countLineEnds(start, end);
    let lineStart = lineEnds > 0 ? end : start;
    while (
      lineStart > start &&
      bytes[lineStart - 1] !== LINE_FEED &&
      bytes[lineStart - 1] !== CARRIAGE_RETURN
    )
      lineStart--;
    const splitPair = this.afterCarriageReturn && bytes[start] === LINE_FEED;
    this.line += splitPair ? lineEnds - 1 : lineEnds;
    this.column =
      (lineEnds > 0 ? 1 : this.column) + countCodePoints(bytes, lineStart, end);
    this.afterCarriageReturn = bytes[end - 1] === CARRIAGE_RETURN;
    this.offset = offset;
  }

  /** Counts each carriage return, and each line feed that follows none within the range. */
  private countLineEnds(start: number, end: number): number {
    const { bytes } = this;
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    let count = 0;
    // The previous word's carriage returns, shifted to where a line feed after them would be.
    let carried = 0;
    let index = start;
    for (; index + 4 <= end; index += 4) {
      const word = view.getInt32(index, true);
      const returns = zeroBytes(word ^ (CARRIAGE_RETURN * EACH_BYTE));
      const ends =
        returns |
        (zeroBytes(word ^ (LINE_FEED * EACH_BYTE)) &
          ~((returns << 8) | carried));
      carried = returns >>> 24;
      count += Math.imul(ends >>> 7, EACH_BYTE) >>> 24;
    }
    for (; index < end; index++) {
      const paired = index > start && bytes[index - 1] === CARRIAGE_RETURN;
      if (
        bytes[index] === CARRIAGE_RETURN ||
        (bytes[index] === LINE_FEED && !paired)
      )
        count++;
    }
    return count;
  }
}
