import type { Assessment } from "../engine/assessment.js";
import { quote } from "../engine/errors.js";
import { isWhiteSpace } from "../xml/characters.js";
import { ENDS_TOO_SOON, NOT_UTF8 } from "../xml/near-misses.js";
import { NO_PREFIX, type Spelling } from "../xml/spelling.js";
import { decodeUtf8, sequenceLength } from "../xml/utf8.js";
import { characterLength, GREATER_THAN, SPACE } from "./bytes.js";
import { type DocumentType, NO_DOCUMENT_TYPE } from "./document-type.js";
import { FatalError, NEEDS_INPUT } from "./faults.js";

/** Bytes after the input in a window: the sentinel, and room for reading several at a time. */
export const PADDING = 48;
const LONGEST_WAIT = 256;

/** Two views of the same memory. */
export interface WindowBuffer {
  readonly bytes: Uint8Array;
  readonly view: DataView;
}

export function createBuffer(length: number): WindowBuffer {
  const bytes = new Uint8Array(length);
  return { bytes, view: new DataView(bytes.buffer) };
}

/**
 * The state of scanning one document, through a window of UTF-8. `bytes[end]` is a zero, which no
 * loop accepts, so no loop checks its bounds. A tag has no effect until all of it is scanned.
 */
export class Scanner {
  readonly assessment: Assessment;
  bytes: Uint8Array;
  view: DataView;
  /** Where the next token starts. */
  position = 0;
  end = 0;
  /** The offset of `bytes[0]` in the document. */
  base = 0;
  /** Whether nothing follows `end`. */
  final = false;

  /** Inside an entity: the offset of the outermost reference. Otherwise -1. */
  referenceOffset = -1;
  /** The depth of the innermost element that was open when the current entity began. */
  floor = 0;
  standalone = false;
  isXml11 = false;
  /** Whether the document has held only white space so far. */
  blank = true;
  /** Whether the document's last bytes began a text that `lookingAt` asked for. */
  private endsInKeyword = false;
  documentType: DocumentType = NO_DOCUMENT_TYPE;

  /** The name that was scanned last. */
  prefix: Spelling = NO_PREFIX;
  local: Spelling = NO_PREFIX;
  /** The position after the name that was predicted last. */
  nameEnd = 0;
  /** Some of this document's names that the schema does not have, by a hash of their bytes. */
  readonly otherNames: Map<number, Spelling> = new Map();
  /** What the current start tag's attributes call for; see `attributes.ts`. */
  findings = 0;

  constructor(assessment: Assessment, { bytes, view }: WindowBuffer) {
    this.assessment = assessment;
    this.view = view;
    this.bytes = bytes;
  }

  offsetOf(position: number): number {
    return this.referenceOffset < 0
      ? this.base + position
      : this.referenceOffset;
  }

  /** Waits for input up to `position`, unless no more will come. */
  need(position: number): void {
    if (position > this.end && !this.final) throw NEEDS_INPUT;
  }

  /** Whether only the start of some token may be left. To wait for the rest costs less than `need`. */
  mayWait(position: number): boolean {
    const { bytes, end } = this;
    if (this.final || end - position > LONGEST_WAIT) return false;
    while (position < end && bytes[position] !== GREATER_THAN) position++;
    return position === end;
  }

  /** Whether the document is cut off at `position`, or inside the character or keyword that starts there. */
  endsAt(position: number): boolean {
    const { bytes, end, assessment } = this;
    if (this.referenceOffset >= 0) return false;
    if (assessment.serial > 0 && assessment.frame.depth === 0) return false;
    if (this.endsInKeyword) return true;
    // The transcoder gives U+FFFF, which has three bytes, for part of a character.
    if (
      end - position > 3 ||
      bytes.subarray(position, end).some((byte) => byte < 0x80)
    )
      return false;
    if (position < end && characterLength(bytes, position) > 0) return false;
    this.need(end + 1);
    return true;
  }

  /** Whether the ASCII `text` stands at `position`. */
  lookingAt(position: number, text: string): boolean {
    for (let index = 0; index < text.length; index++) {
      if (this.bytes[position + index] !== text.charCodeAt(index)) {
        this.need(position + index + 1);
        if (index > 0 && this.endsAt(position + index))
          this.endsInKeyword = true;
        return false;
      }
    }
    return true;
  }

  /** Whether a control character stands here that XML 1.1 let a reference put in an entity's text. */
  atReferencedControl(position: number): boolean {
    return (
      this.referenceOffset >= 0 &&
      position < this.end &&
      this.bytes[position]! < SPACE
    );
  }

  fail(code: string, message: string, position: number): never {
    throw new FatalError(code, message, this.offsetOf(position));
  }

  /** Fails at whatever stands at `position`, where the grammar wants `expected`. */
  unexpected(position: number, expected: string): never {
    const { bytes } = this;
    const byte = bytes[position]!;
    this.need(position + sequenceLength(byte));
    if (position >= this.end || this.endsAt(position)) {
      const ended =
        this.referenceOffset < 0 ? ENDS_TOO_SOON : "the entity ends too soon";
      this.fail(
        "xml-unexpected-end",
        `${ended}; expected ${expected}`,
        position,
      );
    }
    const length = byte < 0x80 ? 1 : characterLength(bytes, position);
    if (length === 0) {
      // U+FFFE or U+FFFF, which also stands for what another encoding or a string got wrong.
      const message =
        byte === 0xef &&
        bytes[position + 1] === 0xbf &&
        bytes[position + 2]! >= 0xbe
          ? "these bytes are no XML character in the document's encoding; name the real encoding in the XML declaration"
          : NOT_UTF8;
      this.fail("xml-encoding", message, position);
    }
    if (byte < SPACE && !isWhiteSpace(byte)) {
      const name = byte.toString(16).toUpperCase().padStart(4, "0");
      const message =
        this.isXml11 && byte > 0
          ? 'XML 1.1 allows this control character only as a reference, such as "&#x7F;"'
          : `the control character U+${name} is not allowed in XML`;
      this.fail("xml-character", message, position);
    }
    const found = quote(decodeUtf8(bytes, position, position + length));
    this.fail(
      "xml-syntax",
      `found ${found}, but expected ${expected}`,
      position,
    );
  }
}
