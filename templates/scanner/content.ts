import { DISCARD_TEXT, WHITE_SPACE_ONLY } from "../engine/components.js";
import { addText } from "../engine/text.js";
import { quoteName } from "../engine/wording.js";
import { BYTE_CLASSES } from "../xml/characters.js";
import { decodeUtf8, encodeUtf8, sequenceLength } from "../xml/utf8.js";
import {
  AMPERSAND,
  ASCII,
  CARRIAGE_RETURN,
  characterLength,
  EXCLAMATION_MARK,
  LESS_THAN,
  NUMBER_SIGN,
  QUESTION_MARK,
  RIGHT_BRACKET,
  SEMICOLON,
  skipWhiteSpace,
  SLASH,
} from "./bytes.js";
import { resolveReference, scanEntity } from "./entities.js";
import {
  scanCarriageReturn,
  scanCdataSection,
  scanComment,
  scanProcessingInstruction,
} from "./markup.js";
import { predictEdge } from "./prediction.js";
import type { Scanner } from "./scanner.js";
import { skipPlainContent } from "./shortcuts.js";
import { scanEndTag, scanStartTag } from "./tags.js";
import { skipText } from "./words.js";

/** Scans until the document element ends or the window does. */
export function scanContent(scanner: Scanner): void {
  const { assessment, bytes, end } = scanner;
  const { text } = assessment;
  const isPlain =
    scanner.referenceOffset < 0 && !scanner.documentType.hasAttributeLists;
  let position = scanner.position;
  for (
    let frame = assessment.frame;
    frame.depth > 0;
    frame = assessment.frame
  ) {
    if (text.start === text.end) {
      if (isPlain) position = skipPlainContent(scanner, position);
      else if (frame.textMode === WHITE_SPACE_ONLY)
        position = skipWhiteSpace(bytes, position);
    }
    scanner.position = position;
    if (scanner.mayWait(position)) break;
    if (bytes[position] === LESS_THAN) {
      const next = bytes[position + 1];
      if (next === SLASH) position = scanEndTag(scanner, position);
      else if (next === EXCLAMATION_MARK)
        position = scanCommentOrCdata(scanner, position);
      else if (next === QUESTION_MARK)
        position = scanProcessingInstruction(scanner, position);
      else
        position = scanStartTag(
          scanner,
          position,
          predictEdge(scanner, frame, position + 1),
        );
    } else if (position < end) {
      position = scanText(scanner, position);
    } else {
      break;
    }
  }
  scanner.position = position;
}

function scanCommentOrCdata(scanner: Scanner, start: number): number {
  if (scanner.lookingAt(start, "<!--")) return scanComment(scanner, start);
  if (scanner.lookingAt(start, "<![CDATA["))
    return scanCdataSection(scanner, start);
  return scanner.unexpected(start + 2, '"--" or "[CDATA["');
}

/** Scans a run of plain text, or else the one thing that ends such a run. */
function scanText(scanner: Scanner, start: number): number {
  const { assessment, bytes } = scanner;
  let end = skipText(scanner, start);
  if (end === start) {
    if (bytes[start] === AMPERSAND) return scanReference(scanner, start);
    if (bytes[start] === CARRIAGE_RETURN)
      return scanCarriageReturn(scanner, start);
    if (bytes[start] !== RIGHT_BRACKET && !scanner.atReferencedControl(start))
      scanner.unexpected(start, "text");
    if (scanner.lookingAt(start, "]]>"))
      scanner.fail(
        "xml-syntax",
        '"]]>" in text must be written "]]&gt;"',
        start,
      );
    end++;
  }
  addText(assessment, bytes, start, end);
  return end;
}

function scanReference(scanner: Scanner, start: number): number {
  const { assessment, bytes } = scanner;
  let end = bytes[start + 1] === NUMBER_SIGN ? start + 2 : start + 1;
  for (let length = 1; length > 0; end += length) {
    length =
      bytes[end]! < 0x80
        ? Math.sign(BYTE_CLASSES[bytes[end]!]!)
        : characterLength(bytes, end);
  }
  scanner.need(end + sequenceLength(bytes[end]!));
  if (scanner.endsAt(end)) scanner.unexpected(end, '";"');
  const name =
    bytes[end] === SEMICOLON ? decodeUtf8(bytes, start + 1, end) : "";
  const offset = scanner.offsetOf(start);
  const meaning = resolveReference(scanner, name, offset, "content");
  if (typeof meaning !== "string") {
    scanEntity(scanner, meaning, offset, end + 1, scanEntityContent);
    if (scanner.documentType.nested) return scanner.end;
  } else if (meaning.charCodeAt(0) < 0x80) {
    addText(
      assessment,
      ASCII,
      meaning.charCodeAt(0),
      meaning.charCodeAt(0) + 1,
    );
  } else if (assessment.frame.textMode !== DISCARD_TEXT) {
    const encoded = encodeUtf8(meaning);
    addText(assessment, encoded, 0, encoded.length);
  }
  return end + 1;
}

function scanEntityContent(scanner: Scanner): void {
  const { assessment } = scanner;
  scanContent(scanner);
  if (!scanner.documentType.nested && assessment.frame.depth !== scanner.floor)
    scanner.unexpected(
      scanner.end,
      `the end tag of ${quoteName(assessment.frame)}`,
    );
}
