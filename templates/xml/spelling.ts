import { encodeUtf8Into } from "./utf8.js";

let scratch = /* @__PURE__ */ new Uint8Array(256);
let scratchView = /* @__PURE__ */ new DataView(scratch.buffer);

/** A local name or a prefix, laid out to be compared with UTF-8 input several bytes at a time. */
export class Spelling {
  readonly text: string;
  /** In bytes. A field that starts as a number is stored as one, and read without a check. */
  readonly length: number = 0;
  /** The first four bytes, and the mask that keeps those of a shorter name. */
  readonly head: number = 0;
  readonly mask: number = 0;
  /** The last four bytes. */
  private readonly tail: number = 0;
  /**
   * Eight bytes each, the last overlapping the one before. No bytes of a name make a zero or a
   * NaN, so these compare as doubles exactly as they would as bytes.
   */
  private readonly words: number[] = [];

  constructor(text: string) {
    if (scratch.length < text.length * 3) {
      scratch = new Uint8Array(text.length * 3);
      scratchView = new DataView(scratch.buffer);
    }
    const length = encodeUtf8Into(text, scratch, 0);
    this.text = text;
    this.length = length;
    this.mask = length >= 4 ? -1 : (1 << (length * 8)) - 1;
    this.head = scratchView.getInt32(0, true) & this.mask;
    this.tail = length > 4 ? scratchView.getInt32(length - 4, true) : 0;
    for (let index = 0; length >= 8 && index < length; index += 8) {
      this.words.push(
        scratchView.getFloat64(Math.min(index, length - 8), true),
      );
    }
  }

  /** Stops at the first difference, so it reads at most eight bytes past a zero byte. */
  isAt(view: DataView, position: number): boolean {
    const length = this.length;
    if (length < 8) {
      return (
        (view.getInt32(position, true) & this.mask) === this.head &&
        (length <= 4 ||
          view.getInt32(position + length - 4, true) === this.tail)
      );
    }
    const words = this.words;
    const last = words.length - 1;
    for (let index = 0; index < last; index++) {
      if (view.getFloat64(position + index * 8, true) !== words[index])
        return false;
    }
    return view.getFloat64(position + length - 8, true) === words[last];
  }

  /** Where the local name starts if a name with this prefix stands at `position`; otherwise -1. */
  skipAsPrefix(view: DataView, position: number): number {
    const { length } = this;
    if (length === 0) return position;
    const found =
      length <= 4
        ? (view.getInt32(position, true) & this.mask) === this.head
        : this.isAt(view, position);
    return found && view.getUint8(position + length) === 0x3a // ":"
      ? position + length + 1
      : -1;
  }
}

export const NO_PREFIX: Spelling = /* @__PURE__ */ new Spelling("");
