import { decodeUtf8, encodeUtf8Into, NO_BYTES } from "./utf8.js";

/** Text as `bytes[start..end)`. A single piece is borrowed from the input; several are copied. */
export class TextBuffer {
  bytes: Uint8Array = NO_BYTES;
  start = 0;
  end = 0;
  private storage: Uint8Array = NO_BYTES;

  clear(): void {
    this.end = this.start;
  }

  append(bytes: Uint8Array, start: number, end: number): void {
    if (this.start === this.end) {
      this.bytes = bytes;
      this.start = start;
      this.end = end;
      return;
    }
    this.reserve(end - start);
    if (end - start > 32) {
      this.storage.set(bytes.subarray(start, end), this.end);
      this.end += end - start;
    } else {
      for (let index = start; index < end; index++)
        this.storage[this.end++] = bytes[index]!;
    }
  }

  appendText(text: string): void {
    this.reserve(text.length * 3);
    this.end += encodeUtf8Into(text, this.storage, this.end);
  }

  /** Ends any borrowing, and makes room for `extra` bytes more. */
  reserve(extra: number): void {
    const { bytes, start, end } = this;
    if (bytes === this.storage && end + extra <= bytes.length) return;
    const needed = end - start + extra;
    if (needed > this.storage.length)
      this.storage = new Uint8Array(Math.max(needed * 2, 64));
    this.storage.set(bytes.subarray(start, end));
    this.bytes = this.storage;
    this.start = 0;
    this.end = end - start;
  }

  toString(): string {
    return decodeUtf8(this.bytes, this.start, this.end);
  }
}
