import { createDecoder, detectEncoding, EncodingError } from "../../../templates/xml/encoding.js";
import { createLocator } from "./locator.js";
import { XmlFault } from "./xml-element.js";

/** The characters of a document, without a byte-order mark and with its line ends normalized. */
export function decodeDocument(uri: string, content: string | Uint8Array): string {
  if (typeof content === "string") return normalizeLineEnds(content.replace(/^\ufeff/, ""));
  const { encoding, markLength } = findEncoding(uri, content);
  const text = normalizeLineEnds(createDecoder(encoding)(content.subarray(markLength), true));
  const invalid = text.indexOf("\uffff");
  if (invalid < 0) return text;
  throw new XmlFault(
    "xml-encoding",
    `these bytes are not a character in ${encoding.toUpperCase()}; ` +
      "name the file's real encoding in its XML declaration",
    createLocator(uri, text)(invalid),
  );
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
  return text.replace(isXml11 ? /\r[\n\x85]?|[\x85\u2028]/g : /\r\n?/g, "\n");
}
