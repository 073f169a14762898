import { isCharacter } from "../xml/characters.js";
import { Refusal } from "./refusal.js";

// Most text has none of these, and is written as it is. Pairs of surrogates get a closer look.
const NOTABLE_IN_TEXT = /[^\t\n -%'-;=?-\ud7ff\ue000-\ufffd]/;
const NOTABLE_IN_ATTRIBUTE = /[^ !#-%'-;=?-\ud7ff\ue000-\ufffd]/;

const REFERENCES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\t": "&#9;",
  "\n": "&#10;",
  "\r": "&#13;",
};

function referenceTo(character: string): string {
  return REFERENCES[character]!;
}

export function checkCharacters(text: string): void {
  for (let index = 0; index < text.length; index++) {
    const codePoint = text.codePointAt(index)!;
    if (codePoint > 0xffff) index++;
    if (isCharacter(codePoint)) continue;
    const kind = (codePoint & 0xf800) === 0xd800 ? "lone surrogate" : "character";
    const name = codePoint.toString(16).toUpperCase().padStart(4, "0");
    throw new Refusal(
      "value-character",
      `has the ${kind} U+${name} at index ${index}, which XML cannot hold`,
    );
  }
}

/** A reader would turn a bare carriage return into a line feed, and refuse `]]>`. */
export function escapeText(text: string): string {
  if (!NOTABLE_IN_TEXT.test(text)) return text;
  checkCharacters(text);
  return text.replace(/[&<>\r]/g, referenceTo);
}

/** A reader would turn bare tabs and line ends into spaces. */
export function escapeAttribute(text: string): string {
  if (!NOTABLE_IN_ATTRIBUTE.test(text)) return text;
  checkCharacters(text);
  return text.replace(/[&<>"\t\n\r]/g, referenceTo);
}
