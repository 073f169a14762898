import type { Locator, Place } from "../engine/place.js";
import { countCodePoints, encodeUtf8, NO_BYTES } from "../xml/utf8.js";
import { CARRIAGE_RETURN, LINE_FEED } from "./bytes.js";

/** Finds the lines and columns of byte offsets, moving forward through the input once. */
export class LineCounter implements Locator {
  private bytes: Uint8Array = NO_BYTES;
  /** The offset of `bytes[0]`. */
  private base = 0;
  private text: string | undefined = undefined;
  private readonly pending: Place[] = [];
  private offset = 0;
  private line = 1;
  private column = 1;
  private afterCarriageReturn = false;

  /** Sets the bytes to read from. They must reach back to the last offset that was passed. */
  show(bytes: Uint8Array, base: number): void {
    this.bytes = bytes;
    this.base = base;
    this.text = undefined;
  }

  /** The same for a whole document, which is encoded only if some place in it is asked for. */
  showText(text: string): void {
    this.text = text;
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
    if (this.text !== undefined) this.show(encodeUtf8(this.text), 0);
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
    let index = start | 0;
    for (const last = (end - 8) | 0; index <= last; index += 4) {
      let word = view.getInt32(index, true);
      let controls = controlBytes(word);
      // Most words end no line, so a turn of the loop passes two.
      if ((controls | carried) === 0) {
        word = view.getInt32((index += 4), true);
        controls = controlBytes(word);
        if (controls === 0) continue;
      }
      const returns = controls & (word << 5);
      const ends =
        returns | (controls & (word << 6) & ~((returns << 8) | carried));
      carried = returns >>> 24;
      count = (count + (Math.imul(ends >>> 7, 0x01010101) >>> 24)) | 0;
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

/** Sets the top bit of each byte below 0x20. The only ones that the scanner passes are 0b1001, 0b1010 and 0b1101. */
function controlBytes(word: number): number {
  return ~(word | (word << 1) | (word << 2)) & 0x80808080;
}
