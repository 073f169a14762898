// Functions and Operators, sections 7.2 to 7.4. Lengths and positions count code points.
import { normalize } from "../../datatypes/white-space.js";
import { atomicToString, integerOf } from "../atomics.js";
import { compareCodePoints } from "../primitives.js";
import { XPathError } from "../error.js";
import { exactToNumber } from "../exact.js";
import type { Atomic, DecimalAtomic, Sequence } from "../items.js";
import { isCharacter } from "../../xml/characters.js";
import { ITEM_STEPS, spend, WRITTEN_PER_STEP } from "../steps.js";
import { checkCollation } from "./collation.js";
import { selectedRange } from "./positions.js";

function hasSurrogates(text: string): boolean {
  return /[\ud800-\udbff]/.test(text);
}

function charactersOf(text: string): string[] {
  spend(text.length);
  return Array.from(text);
}

function join(parts: readonly string[], separator: string): string {
  const length = parts.reduce(
    (sum, part) => sum + part.length + separator.length,
    0,
  );
  spend(length / WRITTEN_PER_STEP);
  return parts.join(separator);
}

export function fnCodepointsToString(
  codePoints: Sequence<DecimalAtomic>,
): string {
  let text = "";
  for (const { value } of codePoints) {
    const codePoint = exactToNumber(value);
    // XML 1.1 has every control character but the first.
    if (codePoint < 1 || (codePoint >= 0x20 && !isCharacter(codePoint))) {
      throw new XPathError(
        "FOCH0001",
        `${codePoint} is not the code point of an XML character`,
      );
    }
    text += String.fromCodePoint(codePoint);
  }
  return text;
}

export function fnStringToCodepoints(text = ""): Sequence<Atomic> {
  spend(text.length * ITEM_STEPS);
  return Array.from(text, (character) => integerOf(character.codePointAt(0)!));
}

export function fnCompare(
  a: string | undefined,
  b: string | undefined,
  collation?: string,
): number | undefined {
  checkCollation(collation);
  return a === undefined || b === undefined
    ? undefined
    : Math.sign(compareCodePoints(a, b));
}

export function fnCodepointEqual(
  a: string | undefined,
  b: string | undefined,
): boolean | undefined {
  return a === undefined || b === undefined ? undefined : a === b;
}

export function fnConcat(...parts: (Atomic | undefined)[]): string {
  return join(
    parts.map((part) => (part === undefined ? "" : atomicToString(part))),
    "",
  );
}

export function fnStringJoin(
  parts: Sequence<Atomic>,
  separator: string,
): string {
  return join(
    parts.map((part) => atomicToString(part)),
    separator,
  );
}

export function fnSubstring(text = "", start: number, length?: number): string {
  const [from, to] = selectedRange(start, length);
  return hasSurrogates(text)
    ? charactersOf(text).slice(from, to).join("")
    : text.slice(from, to);
}

export function fnStringLength(text = ""): number {
  return hasSurrogates(text) ? charactersOf(text).length : text.length;
}

export function fnNormalizeSpace(text = ""): string {
  return normalize(text, "collapse");
}

export function fnNormalizeUnicode(text = "", form = "NFC"): string {
  const name = normalize(form, "collapse").toUpperCase();
  if (name === "") return text;
  if (/^NFK?[CD]$/.test(name)) return text.normalize(name);
  throw new XPathError(
    "FOCH0003",
    "the only normalization forms are NFC, NFD, NFKC and NFKD",
  );
}

export function fnUpperCase(text = ""): string {
  return text.toUpperCase();
}

export function fnLowerCase(text = ""): string {
  return text.toLowerCase();
}

export function fnTranslate(
  text = "",
  originals: string,
  translations: string,
): string {
  const replacements = charactersOf(translations);
  const table = new Map<string, string>();
  charactersOf(originals).forEach((character, index) => {
    if (!table.has(character)) table.set(character, replacements[index] ?? "");
  });
  return charactersOf(text)
    .map((character) => table.get(character) ?? character)
    .join("");
}
