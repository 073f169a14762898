import { MEANING_LABEL } from "../../documents/documentation-text.js";
import type { Component } from "../../model/source.js";
import { commentText } from "../code.js";

const LINE_LENGTH = 90;

/** Schema text on one line. It can neither end the comment nor start a tag such as `@internal`. */
export function safeText(text: string): string {
  return commentText(text.replace(/[\0-\x08\x0e-\x1f]/g, " "))
    .trim()
    .replace(/(?<![\p{L}\p{N}])@/gu, "\\@");
}

/** The paragraphs of the first component that has any: in English, or else in its first language. */
export function documentationOf(...components: readonly (Component | undefined)[]): string[] {
  for (const component of components) {
    const all = (component?.annotations ?? [])
      .flatMap(({ documentation }) => documentation)
      .filter(({ text }) => text.trim() !== "");
    if (all.length === 0) continue;
    const english = all.filter(({ language }) => /^(?:en\b|$)/i.test(language));
    const chosen =
      english.length > 0 ? english : all.filter(({ language }) => language === all[0]!.language);
    const meaning = chosen.filter(({ source = "" }) => MEANING_LABEL.test(source));
    const kept = meaning.length > 0 ? meaning : chosen;
    return [...new Set(kept.flatMap(({ text }) => paragraphsOf(text)))];
  }
  return [];
}

/** A paragraph keeps its line breaks, since they often set out a list. */
function paragraphsOf(text: string): string[] {
  return text
    .split(/\r\n?|\n/)
    .map(safeText)
    .join("\n")
    .split(/\n{2,}/)
    .map((paragraph) => paragraph.trim())
    .filter((paragraph) => paragraph !== "");
}

/** A JSDoc comment, with its long lines wrapped. */
export function commentOf(paragraphs: readonly string[], indent: string): string {
  const lines = paragraphs.join("\n\n").split("\n").flatMap(wrap);
  if (lines.length === 1) return `${indent}/** ${lines[0]} */`;
  const body = lines.map((line) => ` * ${line}`.trimEnd());
  return ["/**", ...body, " */"].map((line) => indent + line).join("\n");
}

function wrap(line: string): string[] {
  if (line.length <= LINE_LENGTH) return [line];
  const lines: string[] = [];
  let current = "";
  for (const word of line.split(" ")) {
    if (current !== "" && current.length + word.length >= LINE_LENGTH) {
      lines.push(current);
      current = "";
    }
    current += current === "" ? word : ` ${word}`;
  }
  return [...lines, current];
}
