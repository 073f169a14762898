import type { ValidationError, ValidationResult } from "../../templates/engine/errors.js";
import type { SchemaTables } from "../../templates/engine/tables.js";
import { escapeAttribute, escapeText } from "../../templates/markup/escape.js";
import { Refusal } from "../../templates/markup/refusal.js";
import { DocumentReader, type ValidationOptions } from "../../templates/scanner/document-reader.js";
import { createDecoder, detectEncoding } from "../../templates/xml/encoding.js";
import { js } from "../emit/code.js";
import { emitTables } from "../emit/tables.js";
import { evaluate } from "../evaluate.js";
import type { Schema } from "../model/schema.js";
import { selectComponents } from "../module-options.js";
import { DefaultCollector, type Supplement } from "./defaults.js";
import { findSpans, isXml11, type Span } from "./markup.js";

export interface AnnotateOptions extends ValidationOptions {
  readonly fillDefaults?: boolean | undefined;
}

export interface AnnotatedDocument extends ValidationResult {
  /** To be written as UTF-8. Undefined unless the document is known to be well-formed. */
  readonly text: string | undefined;
}

interface Edit extends Span {
  readonly text: string;
}

/** A hyphen that would end the comment, and what XML or a terminal would not take as plain text. */
const UNSAFE_IN_COMMENT = /(?<=-)-|[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029\ufffe\uffff]/gu;

/**
 * Gives a document back with each error as a comment. The source is edited, not written anew, so
 * its entities, quotes and white space survive.
 */
export function annotate(
  schema: Schema,
  document: Uint8Array,
  { fillDefaults, ...options }: AnnotateOptions = {},
): AnnotatedDocument {
  const reader = new DocumentReader(tablesOf(schema), { ...options, maxErrors: Infinity });
  const defaults = new DefaultCollector(reader.assessment);
  if (fillDefaults) reader.assessment.observeDocument(defaults);
  const result = reader.end(document);
  if (result.errors.some(({ code }) => /^(xml|limit)-/.test(code)))
    return { ...result, text: undefined };

  const { encoding, markLength } = detectEncoding(document);
  const source = createDecoder(encoding)(document.subarray(markLength), true);
  const text = applyEdits(source, [
    ...findSpans(source, result.errors).map(([error, { start }]) => ({
      start,
      end: start,
      text: comment(error),
    })),
    ...findSpans(source, defaults.supplements).flatMap(([supplement, tag]) =>
      fill(source, tag, supplement),
    ),
  ]);
  return { ...result, text: encoding === "utf-8" ? text : declareUtf8(text) };
}

function tablesOf(schema: Schema): SchemaTables {
  const { reachable, naming } = selectComponents(schema, {});
  const { declarations, tables } = emitTables(schema, reachable, naming, {});
  return evaluate([...declarations, js`return ${tables};`]) as SchemaTables;
}

function comment({ message, code }: ValidationError): string {
  const escape = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `<!-- error: ${`${message} [${code}]`.replace(UNSAFE_IN_COMMENT, escape)} -->`;
}

function fill(source: string, span: Span, { attributes, text }: Supplement): Edit[] {
  const tag = source.slice(span.start, span.end);
  // An element from an entity has no tag of its own in the source.
  if (tag === "") return [];
  const closing = tag.endsWith("/>") ? "/>" : ">";
  const edit = { start: span.end - closing.length, end: span.end };
  const xml11 = isXml11(source);
  try {
    const added = [...attributes]
      .map(([name, value]) => ` ${name}="${escapeAttribute(value, xml11)}"`)
      .join("");
    if (text === "") return [{ ...edit, text: added + closing }];
    const endTag = closing === "/>" ? `</${/[^< \t\r\n\x85\u2028/]+/.exec(tag)![0]}>` : "";
    return [{ ...edit, text: `${added}>${escapeText(text, xml11)}${endTag}` }];
  } catch (error) {
    // A schema in XML 1.1 may have a default that a document in XML 1.0 cannot spell.
    if (error instanceof Refusal) return [];
    throw error;
  }
}

function applyEdits(source: string, edits: readonly Edit[]): string {
  let text = "";
  let copied = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    text += source.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return text + source.slice(copied);
}

function declareUtf8(text: string): string {
  return text.replace(/^(<\?xml\s[^>]*?encoding\s*=\s*["'])[^"']*/, "$1UTF-8");
}
