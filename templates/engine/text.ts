import { isWhiteSpace } from "../xml/characters.js";
import type { Assessment } from "./assessment.js";
import { COLLECT_TEXT, DISCARD_TEXT, WHITE_SPACE_ONLY } from "./components.js";
import { reportStrayText } from "./content-errors.js";
import type { Frame } from "./frame.js";
import { checkValueLength } from "./size-checks.js";

/** Enough to quote the same excerpt however the text arrives. */
const STRAY_BYTES = 400;

/** Takes a piece of the innermost element's text. The bytes may be borrowed until the next tag. */
export function addText(
  assessment: Assessment,
  bytes: Uint8Array,
  start: number,
  end: number,
): void {
  const { frame, text } = assessment;
  if (frame.textMode === COLLECT_TEXT) {
    checkValueLength(assessment, text.end - text.start + end - start);
    text.append(bytes, start, end);
  } else if (
    frame.textMode !== DISCARD_TEXT &&
    text.end - text.start < STRAY_BYTES
  ) {
    if (frame.textMode === WHITE_SPACE_ONLY && text.start === text.end) {
      while (start < end && isWhiteSpace(bytes[start]!)) start++;
    }
    text.append(bytes, start, end);
  }
}

/** Deals with the text before a tag that is not a simple value. */
export function flushText(assessment: Assessment, frame: Frame): void {
  const text = assessment.text.toString();
  assessment.text.clear();
  if (frame.textMode !== COLLECT_TEXT) {
    reportStrayText(assessment, frame, text);
  } else if (frame.type.textMode === WHITE_SPACE_ONLY) {
    // Collected only because even white space keeps a default or fixed value from applying.
    const stray = text.replace(/^[\t\n\r ]+/, "");
    if (stray !== "") reportStrayText(assessment, frame, stray);
  } else if (frame.observed && frame.type.simpleType === undefined) {
    for (const observer of assessment.observers) observer.text(frame, text);
  }
}
