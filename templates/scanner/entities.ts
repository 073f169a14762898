import { isNcName } from "../datatypes/qualified-name.js";
import { quote } from "../engine/errors.js";
import { isCharacter } from "../xml/characters.js";
import { encodeUtf8 } from "../xml/utf8.js";
import type { Entity } from "./document-type.js";
import { FatalError } from "./faults.js";
import { PADDING, type Scanner } from "./scanner.js";

const PREDEFINED = /* @__PURE__ */ new Map([
  ["amp", "&"],
  ["lt", "<"],
  ["gt", ">"],
  ["quot", '"'],
  ["apos", "'"],
]);

/** Entities expand by recursion, which this keeps shallow. */
const DEEPEST_NESTING = 64;
/** What one expansion costs besides its text, so that empty entities count too. */
const EXPANSION_COST = 16;

/** Matches every "&": the group is the name, if a ";" ends it. */
export const REFERENCE: RegExp = /&(?:([^ &;]*);)?/g;

export function normalizeLineEnds(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

/** The character for `#38` or `#x26`; undefined for an entity's name. Fails on anything else. */
export function referencedCharacter(
  { isXml11 }: Scanner,
  name: string,
  offset: number,
): string | undefined {
  if (/^#(\d+|x[\da-fA-F]+)$/.test(name)) {
    const codePoint = Number(`0${name.slice(1)}`);
    if (isCharacter(codePoint, isXml11)) return String.fromCodePoint(codePoint);
    throw new FatalError(
      "xml-legal-character",
      `${quote(`&${name};`)} refers to a character that XML does not allow`,
      offset,
    );
  }
  const bytes = encodeUtf8(name);
  if (isNcName(bytes, 0, bytes.length)) return undefined;
  throw new FatalError(
    "xml-reference",
    '"&" must start a reference that ends in ";"; write the character itself as "&amp;"',
    offset,
  );
}

/** What a reference stands for: at most one character, or an internal entity. */
export function resolveReference(
  scanner: Scanner,
  name: string,
  offset: number,
  context: "content" | "attribute",
): string | Entity {
  const character =
    PREDEFINED.get(name) ?? referencedCharacter(scanner, name, offset);
  if (character !== undefined) return character;
  const { documentType } = scanner;
  const entity = documentType.entities.get(name);
  const reference = quote(`&${name};`);
  if (entity?.text !== undefined) return entity;
  if (entity === undefined && (!documentType.partial || scanner.standalone)) {
    const message = `the entity ${reference} is not declared; XML itself has only &amp; &lt; &gt; &quot; and &apos;, so write the character or its number`;
    const fault = new FatalError("xml-entity-declared", message, offset);
    if (!documentType.reading || scanner.standalone) throw fault;
    documentType.undeclared ??= fault;
    documentType.unresolved ??= { name, offset };
  } else if (
    entity !== undefined &&
    (entity.unparsed || context === "attribute")
  ) {
    const kind = entity.unparsed ? "unparsed" : "external";
    throw new FatalError(
      "xml-entity",
      `the ${kind} entity ${reference} cannot be used here`,
      offset,
    );
  } else if (documentType.reading) {
    documentType.unresolved ??= { name, offset };
  } else {
    reportUnresolved(scanner, name, offset);
  }
  return "";
}

/** The document may be well-formed, but what is not known cannot be called valid. */
export function reportUnresolved(
  { assessment }: Scanner,
  name: string,
  offset: number,
): void {
  const message = `the text of ${quote(`&${name};`)} is not in the document, and nothing outside it is read`;
  assessment.report(assessment.placeAt(offset), {
    code: "unresolved-entity",
    message,
    found: name,
  });
}

export function chargeExpansion(
  scanner: Scanner,
  characters: number,
  offset: number,
): void {
  const limit = scanner.options.maxEntityExpansion ?? 10_000_000;
  if ((scanner.documentType.expansion += characters) <= limit) return;
  const message = `the DTD adds more than ${limit} characters to the document; the option maxEntityExpansion allows more`;
  throw new FatalError("limit-entity-expansion", message, offset);
}

/** Runs `expand` on an internal entity, unless that would recurse or pass a limit. */
function expanding<Result>(
  scanner: Scanner,
  entity: Entity,
  offset: number,
  expand: () => Result,
): Result {
  const { open } = scanner.documentType;
  if (open.has(entity))
    throw new FatalError(
      "xml-no-recursion",
      `the entity ${quote(entity.name)} refers to itself`,
      offset,
    );
  if (open.size === DEEPEST_NESTING) {
    throw new FatalError(
      "limit-entity-depth",
      `entities are nested more than ${DEEPEST_NESTING} deep`,
      offset,
    );
  }
  chargeExpansion(scanner, entity.text!.length + EXPANSION_COST, offset);
  open.add(entity);
  const result = expand();
  open.delete(entity);
  return result;
}

/** Lets `scan` read an internal entity's text, in a window of its own. */
export function scanEntity(
  scanner: Scanner,
  entity: Entity,
  offset: number,
  scan: (scanner: Scanner) => void,
): void {
  const { bytes, view, position, end, final, referenceOffset, floor } = scanner;
  const window = (entity.window ??= encodeUtf8(
    entity.text! + "\0".repeat(PADDING),
  ));
  scanner.bytes = window;
  scanner.view = new DataView(window.buffer, window.byteOffset, window.length);
  scanner.position = 0;
  scanner.end = window.length - PADDING;
  scanner.final = true;
  scanner.referenceOffset = offset;
  scanner.floor = scanner.assessment.frame.depth;
  try {
    expanding(scanner, entity, offset, () => scan(scanner));
  } finally {
    Object.assign(scanner, {
      bytes,
      view,
      position,
      end,
      final,
      referenceOffset,
      floor,
    });
  }
}

/** Attribute-value normalization, for text whose line ends are normalized. */
export function normalizeAttributeValue(
  scanner: Scanner,
  text: string,
  offset: number,
): string {
  if (text.includes("<"))
    throw new FatalError(
      "xml-syntax",
      '"<" in an attribute value must be written "&lt;"',
      offset,
    );
  return text
    .replace(/[\t\n\r]/g, " ")
    .replace(REFERENCE, (_, name: string | undefined) => {
      const meaning = resolveReference(
        scanner,
        name ?? "",
        offset,
        "attribute",
      );
      if (typeof meaning === "string") return meaning;
      return expanding(scanner, meaning, offset, () =>
        normalizeAttributeValue(scanner, meaning.text!, offset),
      );
    });
}
