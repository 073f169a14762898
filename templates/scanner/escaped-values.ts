// The shortcuts' way through a value that holds predefined entities.
import type { SimpleType } from "../datatypes/simple-type.js";
import { AMPERSAND, ASCII, SEMICOLON, skipPlain } from "./bytes.js";
import { PREDEFINED } from "./entities.js";
import type { Scanner } from "./scanner.js";

/**
 * Checks the value from `start`, which has an "&" at `end`, up to the first thing that needs more
 * attention. Returns the position of that, or -1. The assessment's text is empty before and after.
 */
export function skipEscapedValue(
  { assessment, bytes }: Scanner,
  type: SimpleType,
  start: number,
  end: number,
  context: number,
): number {
  const { text } = assessment;
  text.append(bytes, start, end);
  while (bytes[end] === AMPERSAND) {
    let name = "";
    while (bytes[++end] !== SEMICOLON && bytes[end] !== 0 && name.length < 5)
      name += String.fromCharCode(bytes[end]!);
    const byte = PREDEFINED.get(name)?.charCodeAt(0);
    if (byte === undefined || bytes[end] !== SEMICOLON) {
      text.clear();
      return -1;
    }
    text.append(ASCII, byte, byte + 1);
    start = end + 1;
    end = skipPlain(bytes, start, context);
    text.append(bytes, start, end);
  }
  const fault = type.check(text.bytes, text.start, text.end, assessment);
  text.clear();
  return fault === undefined ? end : -1;
}
