import { CARRIAGE_RETURN, LINE_FEED } from "./bytes.js";

const DELETE = 0x7f;
/** Stands in for a restricted character: the scanner refuses it wherever it is. */
const RESTRICTED = 0x01;

/**
 * Rewrites the XML 1.1 in `bytes[start..end)` to what the scanner of XML 1.0 reads alike, and
 * returns its new end. An unfinished character stays, and so does what is rewritten already.
 */
export function rewriteXml11(
  bytes: Uint8Array,
  start: number,
  end: number,
): number {
  let written = start;
  for (let index = start; index < end; index++) {
    let byte = bytes[index]!;
    const second = index + 1 < end ? bytes[index + 1]! : 0;
    if (byte === DELETE) {
      byte = RESTRICTED;
    } else if (byte === 0xc2 && second >= 0x80 && second <= 0x9f) {
      // U+0085 pairs with a carriage return before it, as a line feed does.
      byte = second === 0x85 ? LINE_FEED : RESTRICTED;
      index++;
    } else if (
      byte === 0xe2 &&
      second === 0x80 &&
      index + 2 < end &&
      bytes[index + 2] === 0xa8
    ) {
      // U+2028 pairs with nothing, so it becomes a whole pair.
      bytes[written++] = CARRIAGE_RETURN;
      byte = LINE_FEED;
      index += 2;
    }
    bytes[written++] = byte;
  }
  return written;
}
