import { quoteName } from "../engine/wording.js";
import { isWhiteSpace } from "../xml/characters.js";
import { usualDeclarationLength } from "../xml/encoding.js";
import {
  EMPTY_DOCUMENT,
  otherFormat,
  SNIFFED_LENGTH,
  startsHtml,
} from "../xml/near-misses.js";
import { decodeUtf8 } from "../xml/utf8.js";
import { EXCLAMATION_MARK, LESS_THAN, skipWhiteSpace } from "./bytes.js";
import { scanContent } from "./content.js";
import { DeclarationReader } from "./declaration-reader.js";
import { scanDocumentType } from "./dtd.js";
import { longestToken, scanUpTo } from "./long-tokens.js";
import { scanComment, scanProcessingInstruction } from "./markup.js";
import type { Scanner } from "./scanner.js";
import { scanStartTag } from "./tags.js";

const LETTER_H = 0x68;

/**
 * Scans all that the window holds, or up to a declaration of XML 1.1, after which the rest must
 * be rewritten. Throws `NEEDS_INPUT` if the window ends inside a token.
 */
export function scanDocument(scanner: Scanner): void {
  const { isXml11 } = scanner;
  const longest = longestToken(scanner);
  while (scanner.end - scanner.position > longest) {
    const start = scanner.position;
    scanUpTo(scanner, start + longest, scanTokens);
    if (scanner.isXml11 !== isXml11) return;
    if (scanner.position === start)
      scanner.assessment.exceed(
        "maxValueLength",
        "a tag or other markup has # bytes",
        scanner.offsetOf(start),
      );
  }
  scanTokens(scanner);
}

function scanTokens(scanner: Scanner): void {
  const { assessment, bytes, end } = scanner;
  if (scanner.base + scanner.position === 0 && scanner.lookingAt(0, "<?xml")) {
    scanner.need(6);
    if (isWhiteSpace(bytes[5]!)) scanner.position = scanXmlDeclaration(scanner);
    if (scanner.isXml11) return;
  }
  for (;;) {
    scanContent(scanner);
    if (assessment.frame.depth > 0) break;
    scanner.position = skipWhiteSpace(bytes, scanner.position);
    if (scanner.position === end) break;
    scanner.position = scanOutsideRoot(scanner, scanner.position);
  }
  if (!scanner.final) return;
  if (assessment.frame.depth > 0)
    scanner.unexpected(end, `the end tag of ${quoteName(assessment.frame)}`);
  if (scanner.blank) scanner.fail("xml-unexpected-end", EMPTY_DOCUMENT, end);
  if (assessment.serial === 0) scanner.unexpected(end, "an element");
}

function scanOutsideRoot(scanner: Scanner, start: number): number {
  const { assessment } = scanner;
  if (assessment.serial === 0) recognizeFormat(scanner, start);
  scanner.blank = false;
  if (scanner.lookingAt(start, "<?"))
    return scanProcessingInstruction(scanner, start);
  if (scanner.lookingAt(start, "<!--")) return scanComment(scanner, start);
  if (assessment.serial > 0)
    scanner.unexpected(start, "nothing after the document element");
  if (!scanner.documentType.declared && scanner.lookingAt(start, "<!DOCTYPE"))
    return scanDocumentType(scanner, start);
  if (scanner.bytes[start] !== LESS_THAN)
    scanner.unexpected(start, "an element");
  return scanStartTag(scanner, start);
}

/** Looks at what starts at `start` in the prolog, for signs that the input is not meant as XML. */
function recognizeFormat(scanner: Scanner, start: number): void {
  const { assessment, bytes, end } = scanner;
  const next = bytes[start + 1]!;
  if (
    bytes[start] === LESS_THAN &&
    next !== EXCLAMATION_MARK &&
    (next | 0x20) !== LETTER_H
  )
    return;
  const text = decodeUtf8(bytes, start, Math.min(start + SNIFFED_LENGTH, end));
  if (!text.includes(">")) scanner.need(start + SNIFFED_LENGTH);
  assessment.isHtml ||= startsHtml(text);
  const format = scanner.blank && otherFormat(text);
  if (format) scanner.fail("xml-syntax", format, start);
}

function scanXmlDeclaration(scanner: Scanner): number {
  const usual = usualDeclarationLength(scanner.bytes);
  if (usual > 0) {
    scanner.blank = false;
    return usual;
  }
  const reader = new DeclarationReader(scanner, "<?xml".length);
  let spaced = reader.skipSpace();
  function pseudoAttribute(
    name: string,
    form: RegExp,
    description: string,
  ): string | undefined {
    if (!spaced || !reader.accept(name)) return undefined;
    reader.skipSpace();
    reader.expect("=");
    reader.skipSpace();
    const value = reader.literalOf(form, description);
    spaced = reader.skipSpace();
    return value;
  }
  const version = pseudoAttribute(
    "version",
    /^1\.\d+$/,
    'an XML version such as "1.0"',
  );
  if (version === undefined) reader.unexpected('"version"');
  pseudoAttribute("encoding", /^[A-Za-z][\w.-]*$/, "the name of an encoding");
  scanner.standalone =
    pseudoAttribute("standalone", /^(yes|no)$/, '"yes" or "no"') === "yes";
  reader.expect("?>");
  scanner.blank = false;
  scanner.isXml11 = version === "1.1";
  return reader.position;
}
