/** Causes that the scanner and the compiler's reader of schema files name in the same words. */

export const EMPTY_DOCUMENT = "the document is empty";
export const ENDS_TOO_SOON = "the document ends too soon, as if truncated";
export const HTML_PAGE =
  "this looks like an HTML page, perhaps a server's error page";
export const LATE_DECLARATION =
  'the XML declaration must start with "<?xml " and be the very first thing in the document, without even a blank line before it';
export const NOT_UTF8 =
  'these bytes are not UTF-8; if the file is in Latin-1, declare encoding="ISO-8859-1" or "windows-1252", or save it as UTF-8';
export const ENTITY_ADVICE =
  "XML itself has only &amp; &lt; &gt; &quot; and &apos;, so write the character or its number, as &#160; for &nbsp;";

/** How many characters the two functions below look at. */
export const SNIFFED_LENGTH = 15;

/** Says what a file is that starts with `start`, read as UTF-8, if that is known and is not XML. */
export function otherFormat(start: string): string | undefined {
  if (/^[[{]/.test(start)) return "this looks like JSON, not XML";
  if (start.startsWith("\x1f\ufffd") || start.startsWith("\x1f\x8b"))
    return "this is gzip-compressed data, not XML; decompress it first";
  if (start.startsWith("PK\x03\x04"))
    return "this is a ZIP archive, not XML; unpack it first";
  return undefined;
}

export function startsHtml(markup: string): boolean {
  return /^<((!doctype\s)?html|h1)[\s>]/i.test(markup);
}
