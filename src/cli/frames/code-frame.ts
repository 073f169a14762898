import stringWidth from "string-width";
import type { Colors } from "../colors.js";
import { printable } from "../terminal-text.js";
import type { Excerpt } from "./excerpts.js";

/** What is underlined: a tag's name, an attribute, a reference, or else one character with its marks. */
const TOKEN =
  /^(?:<\/?[^\s<>/]+(?:\/?>)?|[^\s<>="'&/]+\s*=\s*(?:"[^"<]*"?|'[^'<]*'?)|&[^\s<;]*;|.\p{M}*)/su;

export interface FrameStyle {
  readonly columns: number;
  readonly colors: Colors;
  readonly highlight: (text: string) => string;
}

/** The line of a fault, with the one above it, and carets under the place. No row is wider than `columns`. */
export function codeFrame(
  line: number,
  excerpt: Excerpt,
  { columns, colors, highlight }: FrameStyle,
): string[] {
  const digits = String(line).length;
  const row = (label: number | "", text: string): string =>
    `  ${colors.dim(`${String(label).padStart(digits)} |`)} ${text}`.trimEnd();
  const room = columns - digits - "   | ".length;

  // An escape may depend on the text before it, so each part is cut from the escaped line.
  const token = TOKEN.exec(excerpt.after)?.[0] ?? "";
  const whole = visible(excerpt.before + excerpt.after);
  const start = visible(excerpt.before).length;
  const end = visible(excerpt.before + token).length;

  const rest = Math.min(stringWidth(whole.slice(start)) + 1, Math.ceil(room * 0.6));
  const before = fit(whole.slice(0, start), room - rest, "end");
  const indent = stringWidth(before);
  const after = fit(whole.slice(start), room - indent, "start");
  const marked = after.slice(0, end - start);

  const rows = [
    row(line, before + highlight(marked) + after.slice(marked.length)),
    row("", " ".repeat(indent) + highlight("^".repeat(Math.max(1, stringWidth(marked))))),
  ];
  // The line above is of no help when the two are not aligned.
  if (excerpt.above.trim() !== "" && before === whole.slice(0, start))
    rows.unshift(row(line - 1, colors.dim(fit(visible(excerpt.above), room, "start"))));
  return rows;
}

/** The decoder marks invalid bytes as U+FFFF, and a cut may leave half a surrogate pair. */
function visible(text: string): string {
  return printable(text.replaceAll("\t", "    ").replace(/[\uffff\p{Surrogate}]/gu, "\ufffd"));
}

/** Keeps as much of one end as fits in `columns`, with an ellipsis for the rest. */
function fit(text: string, columns: number, keep: "start" | "end"): string {
  if (stringWidth(text) <= columns) return text;
  const graphemes = Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);
  if (keep === "end") graphemes.reverse();
  let used = "…".length;
  const count = graphemes.findIndex((grapheme) => (used += stringWidth(grapheme)) > columns);
  const kept = [...graphemes.slice(0, count), "…"];
  return (keep === "end" ? kept.reverse() : kept).join("");
}
