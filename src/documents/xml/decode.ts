import { createDecoder, detectEncoding, EncodingError } from "../../../templates/xml/encoding.js";
import {
  EMPTY_DOCUMENT,
  ENDS_TOO_SOON,
  LATE_DECLARATION,
  NOT_UTF8,
  otherFormat,
  SNIFFED_LENGTH,
} from "../../../templates/xml/near-misses.js";
import { createLocator } from "./locator.js";
import { XmlFault } from "./xml-element.js";

/**
 * The characters of a document, without a byte-order mark and with its line ends normalized.
 * Throws if the bytes are not text, or if the text does not start as XML does.
 */
export function decodeDocument(uri: string, content: string | Uint8Array): string {
  if (typeof content === "string")
    return checkStart(uri, normalizeLineEnds(content.replace(/^\ufeff/, "")));
  const { encoding, markLength } = findEncoding(uri, content);
  const decoded = createDecoder(encoding)(content.subarray(markLength), true);
  const text = checkStart(uri, normalizeLineEnds(decoded));
  const invalid = text.indexOf("\uffff");
  if (invalid < 0) return text;
  const location = createLocator(uri, text)(invalid);
  // Part of a character at the very end, unless the root has closed before it.
  if (invalid === text.length - 1 && !/<\/(\S+:)?schema>\s*.$/.test(text.slice(-80)))
    throw new XmlFault("xml-syntax", ENDS_TOO_SOON, location);
  const message =
    encoding === "utf-8"
      ? NOT_UTF8
      : `these bytes are not a character in ${encoding.toUpperCase()}; ` +
        "name the file's real encoding in its XML declaration";
  throw new XmlFault("xml-encoding", message, location);
}

function checkStart(uri: string, text: string): string {
  const offset = text.search(/[^ \t\n]|$/);
  const start = text.slice(offset, offset + SNIFFED_LENGTH).replaceAll("\uffff", "\ufffd");
  const isLate = offset > 0 && /^<\?xml\s/.test(start);
  const cause = start === "" ? EMPTY_DOCUMENT : isLate ? LATE_DECLARATION : otherFormat(start);
  if (cause === undefined) return text;
  throw new XmlFault("xml-syntax", cause, createLocator(uri, text)(offset));
}

function findEncoding(uri: string, bytes: Uint8Array): ReturnType<typeof detectEncoding> {
  try {
    return detectEncoding(bytes);
  } catch (error) {
    if (!(error instanceof EncodingError)) throw error;
    throw new XmlFault("xml-encoding", error.message, { uri, line: 1, column: 1 });
  }
}

function normalizeLineEnds(text: string): string {
  const isXml11 = /^<\?xml\s+version\s*=\s*["']1\.1["']/.test(text);
  if (isXml11) return text.replace(/\r[\n\x85]?|[\x85\u2028]/g, "\n");
  // Two searches for fixed text are quicker than one for a pattern.
  return text.replace(/\r\n/g, "\n").replace(/\r/g, "\n");
}
