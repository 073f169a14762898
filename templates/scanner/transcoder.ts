import {
  createDecoder,
  type Decoder,
  detectEncoding,
  EncodingError,
} from "../xml/encoding.js";
import { endsInHighSurrogate, NO_BYTES } from "../xml/utf8.js";
import { GREATER_THAN } from "./bytes.js";
import type { InputWindow } from "./window.js";

/** A document, or a piece of one. A string is taken as it is, whatever encoding it declares. */
export type Input = string | Uint8Array;

/** The encoding is decided at the first ">", or after this many bytes without one. */
const LONGEST_HEAD = 1024;
const PIECE = 65_536;

/** Unlike `instanceof`, the tag knows the arrays of other realms, and a proxy has none. */
function requireBytes(chunk: Uint8Array | undefined): void {
  if (chunk?.[Symbol.toStringTag] === "Uint8Array") return;
  const kind = Object.prototype.toString
    .call(chunk)
    .slice("[object ".length, -1);
  throw new EncodingError(
    `the input must be a string or a Uint8Array, not ${kind}`,
  );
}

/** Turns strings and bytes in any encoding into the window's UTF-8. */
export class Transcoder {
  private readonly window: InputWindow;
  /** The first bytes, until they show the encoding. */
  private head: Uint8Array | undefined = NO_BYTES;
  /** Undefined for UTF-8, which needs no decoding. */
  private decode: Decoder | undefined = undefined;
  /** The first half of a surrogate pair that ended the last string. */
  private heldBack = "";

  constructor(window: InputWindow) {
    this.window = window;
  }

  write(chunk: Input, last: boolean): void {
    if (typeof chunk !== "string") {
      requireBytes(chunk);
      this.writeBytes(chunk, last);
    } else if (this.head?.length === 0 && chunk !== "") {
      this.head = undefined;
      this.writeText(chunk.startsWith("\ufeff") ? chunk.slice(1) : chunk, last);
    } else {
      if (this.head?.length || last) this.writeBytes(NO_BYTES, last, true);
      this.writeText(chunk, last);
    }
  }

  private writeText(chunk: string, last: boolean): void {
    const text = this.heldBack + chunk;
    const splitsPair = !last && endsInHighSurrogate(text);
    this.heldBack = splitsPair ? text.slice(-1) : "";
    this.window.writeText(splitsPair ? text.slice(0, -1) : text, last);
  }

  private writeBytes(
    chunk: Uint8Array,
    last: boolean,
    decide: boolean = last,
  ): void {
    let bytes = chunk;
    if (this.head !== undefined) {
      if (this.head.length > 0) {
        bytes = new Uint8Array(this.head.length + chunk.length);
        bytes.set(this.head);
        bytes.set(chunk, this.head.length);
      }
      if (
        !decide &&
        bytes.length < LONGEST_HEAD &&
        !bytes.includes(GREATER_THAN)
      ) {
        // A copy, since the caller may fill its buffer again.
        this.head = new Uint8Array(bytes);
        return;
      }
      this.head = undefined;
      const { encoding, markLength } = detectEncoding(bytes, LONGEST_HEAD);
      if (encoding !== "utf-8") this.decode = createDecoder(encoding);
      if (markLength > 0) bytes = bytes.subarray(markLength);
    }
    if (this.decode === undefined) {
      if (this.heldBack !== "" && bytes.length > 0) {
        this.window.writeText(this.heldBack, false);
        this.heldBack = "";
      }
      this.window.writeBytes(bytes, last && bytes.length > 0);
      return;
    }
    let start = 0;
    do {
      const piece = bytes.subarray(start, (start += PIECE));
      this.writeText(this.decode(piece, last && start >= bytes.length), false);
    } while (start < bytes.length);
  }
}
