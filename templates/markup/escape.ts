import { isCharacter } from "../xml/characters.js";
import { Refusal } from "./refusal.js";

// Most text has none of these, and is written as it is. Pairs of surrogates get a closer look.
const NOTABLE_IN_TEXT = /[^\t\n -%'-;=?-\ud7ff\ue000-\ufffd]/;
const NOTABLE_IN_ATTRIBUTE = /[^ !#-%'-;=?-\ud7ff\ue000-\ufffd]/;
const DOUBTFUL = /[^\t\n\r -\ud7ff\ue000-\ufffd]/;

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
  return REFERENCES[character] ?? `&#${character.charCodeAt(0)};`;
}

export function checkCharacters(text: string, isXml11 = false): void {
  if (!DOUBTFUL.test(text)) return;
  for (let index = 0; index < text.length; index++) {
    const codePoint = text.codePointAt(index)!;
    if (codePoint > 0xffff) index++;
    if (isCharacter(codePoint, isXml11)) continue;
    const kind =
      (codePoint & 0xf800) === 0xd800 ? "lone surrogate" : "character";
    const name = codePoint.toString(16).toUpperCase().padStart(4, "0");
    const limit = isCharacter(codePoint, true)
      ? "only XML 1.1 can"
      : "XML cannot";
    throw new Refusal(
      "value-character",
      `has the ${kind} U+${name} at index ${index}, which ${limit} hold`,
    );
  }
}

/** A reader would turn a bare carriage return into a line feed, and refuse `]]>`. */
export function escapeText(text: string, isXml11: boolean): string {
  if (!isXml11 && !NOTABLE_IN_TEXT.test(text)) return text;
  checkCharacters(text, isXml11);
  return text.replace(
    isXml11 ? /[&<>\u2028]|(?![\t\n])\p{Cc}/gu : /[&<>\r]/g,
    referenceTo,
  );
}

/** A reader would turn bare tabs and line ends into spaces. */
export function escapeAttribute(text: string, isXml11: boolean): string {
  if (!isXml11 && !NOTABLE_IN_ATTRIBUTE.test(text)) return text;
  checkCharacters(text, isXml11);
  return text.replace(
    isXml11 ? /[&<>"\u2028\p{Cc}]/gu : /[&<>"\t\n\r]/g,
    referenceTo,
  );
}
