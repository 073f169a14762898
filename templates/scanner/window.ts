import { encodeUtf8Into } from "../xml/utf8.js";
import { GREATER_THAN } from "./bytes.js";
import { scanDocument } from "./document.js";
import { NEEDS_INPUT } from "./faults.js";
import type { LineCounter } from "./line-counter.js";
import { longestToken } from "./long-tokens.js";
import {
  createBuffer,
  PADDING,
  type Scanner,
  type WindowBuffer,
} from "./scanner.js";
import { rewriteXml11 } from "./xml-1-1.js";

/** Input is copied in pieces small enough to stay in the processor's cache. */
const PIECE = 65_536;
/** Four pieces, as a literal: a bundler keeps an expression even where nothing uses it. */
const CAPACITY = 262_144;
/** An unfinished token up to this size is tried again at every ">". */
const SHORT_TOKEN = 4096;
const LONE_SURROGATE = /\p{Surrogate}/gu;

/** The buffer of the last document that ended, for the next. Allocating one costs more than a short document. */
let spare: WindowBuffer | undefined;

export function acquireBuffer(): WindowBuffer {
  const buffer = spare ?? createBuffer(CAPACITY);
  spare = undefined;
  return buffer;
}

/** Slides the scanner's window over a document's UTF-8, and scans what comes in. */
export class InputWindow {
  private readonly scanner: Scanner;
  private readonly lines: LineCounter;
  /** Whether the line counter has the whole input, so that nothing need be counted before it is dropped. */
  private whole = false;
  /** The size of the unfinished token at the last attempt. */
  private attempted = 0;

  constructor(scanner: Scanner, lines: LineCounter) {
    this.scanner = scanner;
    this.lines = lines;
    scanner.bytes[0] = 0;
    lines.show(scanner.bytes, 0);
  }

  writeBytes(bytes: Uint8Array, last: boolean): void {
    const { scanner } = this;
    if (last && scanner.base + scanner.end === 0) {
      this.whole = true;
      this.lines.show(bytes, 0);
    }
    for (let start = 0; start < bytes.length; start += PIECE) {
      const piece =
        bytes.length <= PIECE ? bytes : bytes.subarray(start, start + PIECE);
      this.reserve(piece.length);
      scanner.bytes.set(piece, scanner.end);
      this.accept(piece.length);
    }
  }

  /** `text` does not end in the middle of a surrogate pair. */
  writeText(text: string, last: boolean): void {
    const { scanner } = this;
    if (last && scanner.base + scanner.end === 0) {
      this.whole = true;
      this.lines.showText(text);
    }
    for (let start = 0; start < text.length;) {
      const splitsPair = (text.charCodeAt(start + PIECE) & 0xfc00) === 0xdc00;
      const piece = text.slice(
        start,
        (start += splitsPair ? PIECE - 1 : PIECE),
      );
      this.reserve(piece.length * 3);
      let length = encodeUtf8Into(piece, scanner.bytes, scanner.end);
      // The encoder turns a lone surrogate into U+FFFD, which XML allows; U+FFFF it does not.
      if (length > piece.length && !isWellFormed(piece)) {
        length = encodeUtf8Into(
          piece.replace(LONE_SURROGATE, "\uffff"),
          scanner.bytes,
          scanner.end,
        );
      }
      this.accept(length);
    }
  }

  finish(): void {
    this.scanner.final = true;
    this.scanAll();
  }

  release(): void {
    const { bytes, view } = this.scanner;
    if (bytes.length === CAPACITY) spare = { bytes, view };
  }

  private accept(length: number): void {
    const { scanner } = this;
    const { bytes } = scanner;
    // A character may have begun in the last two bytes.
    const start = Math.max(scanner.position, scanner.end - 2);
    scanner.end += length;
    if (scanner.isXml11) scanner.end = rewriteXml11(bytes, start, scanner.end);
    bytes[scanner.end] = 0;
    // Waiting until a long token has doubled keeps the repeated scans linear in all.
    const size = scanner.end - scanner.position;
    if (size < this.attempted * 2 && size <= longestToken(scanner)) {
      if (
        this.attempted > SHORT_TOKEN ||
        !bytes
          .subarray(Math.max(start, scanner.end - length), scanner.end)
          .includes(GREATER_THAN)
      )
        return;
    }
    this.scan();
  }

  /** Scans what `accept` has put off. */
  catchUp(): void {
    if (this.attempted > 0) this.scan();
  }

  private scan(): void {
    const { scanner } = this;
    try {
      this.scanAll();
    } catch (thrown) {
      if (thrown !== NEEDS_INPUT) throw thrown;
    }
    this.attempted = scanner.end - scanner.position;
  }

  private scanAll(): void {
    const { scanner } = this;
    const { isXml11 } = scanner;
    scanDocument(scanner);
    if (scanner.isXml11 === isXml11) return;
    // From here on, offsets are those of the rewritten bytes.
    this.whole = false;
    this.lines.show(scanner.bytes, scanner.base);
    scanner.end = rewriteXml11(scanner.bytes, scanner.position, scanner.end);
    scanner.bytes[scanner.end] = 0;
    scanDocument(scanner);
  }

  /** Makes room after `end`, by dropping what is scanned, and then by growing. */
  private reserve(length: number): void {
    const { scanner, lines } = this;
    const { assessment, bytes, position, end } = scanner;
    if (end + length + PADDING <= bytes.length) return;
    if (assessment.text.bytes === bytes) assessment.text.reserve(0);
    if (!this.whole) {
      assessment.placeOf(assessment.frame);
      lines.flush();
      lines.advance(scanner.base + position);
    }
    const needed = end - position + length + PADDING;
    if (needed > bytes.length) {
      ({ bytes: scanner.bytes, view: scanner.view } = createBuffer(needed * 2));
      scanner.bytes.set(bytes.subarray(position, end));
    } else {
      bytes.copyWithin(0, position, end);
    }
    scanner.base += position;
    scanner.end -= position;
    scanner.position = 0;
    if (!this.whole) lines.show(scanner.bytes, scanner.base);
  }
}

function isWellFormed(
  text: string & { isWellFormed?: () => boolean },
): boolean {
  return text.isWellFormed?.() ?? text.search(LONE_SURROGATE) < 0;
}
