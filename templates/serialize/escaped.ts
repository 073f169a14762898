// Values as they stand in markup. Most need no escape, and a quick look shows it.
import type { ValueBinding } from "../binding/value-binding.js";
import type { SimpleType } from "../datatypes/simple-type.js";
import { escapeAttribute, escapeText } from "../markup/escape.js";
import { endsInHighSurrogate } from "../xml/utf8.js";
import { textOf } from "./values.js";
import type { Writer } from "./writer.js";

/** Text without any of these needs no escape in XML 1.0, and has no whitespace to normalize. */
const NOT_IN_A_WORD = /[^!#-%'-;=?-\ud7ff]/;

/** From this length on, a search for each character costs less than one regular expression. */
const LONG = 40;

function hasMarkup(text: string): boolean {
  return (
    text.includes("&") ||
    text.includes("<") ||
    text.includes(">") ||
    text.includes("\r")
  );
}

/** False in case of doubt. In long text, the engine finds the characters that XML cannot hold. */
function isVerbatim(
  { isTentative, scope }: Writer,
  text: string,
  normalizes: boolean,
  isAttribute: boolean,
): boolean {
  if (scope.isXml11) return false;
  if (text.length < LONG || !isTentative)
    return normalizes && !NOT_IN_A_WORD.test(text);
  if (hasMarkup(text) || (isAttribute && text.includes('"'))) return false;
  if (!normalizes && !isAttribute) return true;
  if (text.includes("\n") || text.includes("\t")) return false;
  return (
    !normalizes ||
    !(text.startsWith(" ") || text.endsWith(" ") || text.includes("  "))
  );
}

/** For the text between elements. */
export function escapedText(writer: Writer, text: string): string {
  // The engine would take a lone surrogate at the end for a pair, if the next text completes it.
  return !endsInHighSurrogate(text) && isVerbatim(writer, text, false, false)
    ? text
    : escapeText(text, writer.scope.isXml11);
}

/** What `textOf` gives, escaped. */
export function escapedValue(
  writer: Writer,
  binding: ValueBinding,
  value: unknown,
  type: SimpleType,
  isAttribute: boolean,
): string {
  const { scope } = writer;
  const { kind } = binding;
  if (type.preprocess === undefined) {
    if (kind === "string" || kind === "code") {
      const normalizes =
        type.whiteSpace !== "preserve" ||
        binding.type.memberTypes !== undefined;
      if (
        typeof value === "string" &&
        isVerbatim(writer, value, normalizes, isAttribute)
      )
        return value;
    } else if (kind !== "list" && kind !== "union") {
      // Numbers, booleans, octets and names have nothing to escape.
      return textOf(binding, value, scope, type);
    }
  }
  const text = textOf(binding, value, scope, type);
  return isAttribute
    ? escapeAttribute(text, scope.isXml11)
    : escapeText(text, scope.isXml11);
}
