import { addText } from "../engine/text.js";
import { isWhiteSpace } from "../xml/characters.js";
import { LATE_DECLARATION } from "../xml/near-misses.js";
import {
  CARRIAGE_RETURN,
  IN_MARKUP,
  LINE_FEED,
  skipPlain,
  SPACE,
} from "./bytes.js";
import { scanNcName } from "./names.js";
import type { Scanner } from "./scanner.js";

const LINE_END = /* @__PURE__ */ Uint8Array.of(LINE_FEED);

/** Checks the characters up to `terminator`, which starts with "-", "?" or "]". Returns its position. */
function skipUntil(
  scanner: Scanner,
  position: number,
  terminator: string,
): number {
  const { bytes } = scanner;
  for (; ; position++) {
    position = skipPlain(bytes, position, IN_MARKUP);
    if (scanner.lookingAt(position, terminator)) return position;
    const byte = bytes[position]!;
    if (
      byte >= 0x80 ||
      (byte < SPACE &&
        byte !== CARRIAGE_RETURN &&
        !scanner.atReferencedControl(position))
    )
      scanner.unexpected(position, `"${terminator}"`);
  }
}

/** Each of these scans the markup at `start`, and returns the position after it. */
export function scanComment(scanner: Scanner, start: number): number {
  const end = skipUntil(scanner, start + 4, "--");
  if (!scanner.lookingAt(end, "-->"))
    scanner.unexpected(end + 2, '">": "--" may only end a comment');
  return end + 3;
}

export function scanProcessingInstruction(
  scanner: Scanner,
  start: number,
): number {
  const target = scanNcName(
    scanner,
    start + 2,
    "the target of a processing instruction",
  );
  const position = start + 2 + target.length;
  if (/^xml$/i.test(target.text) && !scanner.endsAt(position))
    scanner.fail("xml-declaration", LATE_DECLARATION, start);
  if (
    !isWhiteSpace(scanner.bytes[position]!) &&
    !scanner.lookingAt(position, "?>")
  ) {
    scanner.unexpected(position, 'a space or "?>"');
  }
  return skipUntil(scanner, position, "?>") + 2;
}

export function scanCdataSection(scanner: Scanner, start: number): number {
  const { assessment, bytes } = scanner;
  let position = start + "<![CDATA[".length;
  const end = skipUntil(scanner, position, "]]>");
  for (let index = position; index < end; index++) {
    if (bytes[index] !== CARRIAGE_RETURN) continue;
    addText(assessment, bytes, position, index);
    position = scanCarriageReturn(scanner, index);
  }
  addText(assessment, bytes, position, end);
  return end + 3;
}

/** A carriage return in an entity's text came from a character reference, so it stays. */
export function scanCarriageReturn(scanner: Scanner, position: number): number {
  const { assessment, bytes } = scanner;
  // In XML 1.1, the next character may yet turn out to be a line feed.
  scanner.need(position + (bytes[position + 1]! < 0x80 ? 2 : 3));
  if (scanner.referenceOffset >= 0)
    addText(assessment, bytes, position, position + 1);
  else if (bytes[position + 1] !== LINE_FEED)
    addText(assessment, LINE_END, 0, 1);
  return position + 1;
}
