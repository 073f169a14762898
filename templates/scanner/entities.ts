import { isNcName } from "../datatypes/qualified-name.js";
import { quote } from "../engine/errors.js";
import { isCharacter } from "../xml/characters.js";
import { TextBuffer } from "../xml/text-buffer.js";
import { ENTITY_ADVICE } from "../xml/near-misses.js";
import { encodeUtf8 } from "../xml/utf8.js";
import type { Entity } from "./document-type.js";
import { FatalError } from "./faults.js";
import { PADDING, type Scanner } from "./scanner.js";

export const PREDEFINED: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ["amp", "&"],
  ["lt", "<"],
  ["gt", ">"],
  ["quot", '"'],
  ["apos", "'"],
]);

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
    const message = `the entity ${reference} is not declared; ${ENTITY_ADVICE}`;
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
  const { assessment, documentType } = scanner;
  if (
    (documentType.expansion += characters) >
    assessment.limits.maxEntityExpansion
  )
    assessment.exceed(
      "maxEntityExpansion",
      "the DTD adds # characters to the document",
      offset,
    );
}

/** Notes that an internal entity is being expanded, unless that would recurse or pass the limit. */
function openEntity(scanner: Scanner, entity: Entity, offset: number): void {
  const { open } = scanner.documentType;
  if (open.has(entity))
    throw new FatalError(
      "xml-no-recursion",
      `the entity ${quote(entity.name)} refers to itself`,
      offset,
    );
  chargeExpansion(scanner, entity.text!.length + EXPANSION_COST, offset);
  open.add(entity);
}

/**
 * Lets `scan` read an internal entity's text, in a window of its own. Inside an entity this only
 * sets `documentType.nested`, upon which `scan` must return; it is called again at `resume`. So a
 * chain of entities takes no stack.
 */
export function scanEntity(
  scanner: Scanner,
  entity: Entity,
  offset: number,
  resume: number,
  scan: (scanner: Scanner) => void,
): void {
  const {
    assessment,
    documentType,
    bytes,
    view,
    position,
    end,
    final,
    referenceOffset,
    floor,
  } = scanner;
  openEntity(scanner, entity, offset);
  if (referenceOffset >= 0) {
    documentType.nested = { entity, resume };
    return;
  }
  scanner.final = true;
  scanner.referenceOffset = offset;
  const stack = [{ entity, position: 0, floor: assessment.frame.depth }];
  try {
    for (let top = stack.at(-1); top !== undefined; top = stack.at(-1)) {
      const window = (top.entity.window ??= encodeUtf8(
        top.entity.text! + "\0".repeat(PADDING),
      ));
      scanner.bytes = window;
      scanner.view = new DataView(
        window.buffer,
        window.byteOffset,
        window.length,
      );
      scanner.position = top.position;
      scanner.end = window.length - PADDING;
      scanner.floor = top.floor;
      scan(scanner);
      const { nested } = documentType;
      documentType.nested = undefined;
      if (nested === undefined) {
        documentType.open.delete(stack.pop()!.entity);
      } else {
        top.position = nested.resume;
        stack.push({
          entity: nested.entity,
          position: 0,
          floor: assessment.frame.depth,
        });
      }
    }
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
  const result = new TextBuffer();
  // The entities in hand, each with the text that follows its reference.
  const stack: [entity: Entity, rest: string][] = [];
  for (let isNew = true; ;) {
    if (isNew && text.includes("<"))
      throw new FatalError(
        "xml-syntax",
        '"<" in an attribute value must be written "&lt;"',
        offset,
      );
    isNew = false;
    const start = text.indexOf("&");
    result.appendText(
      (start < 0 ? text : text.slice(0, start)).replace(/[\t\n\r]/g, " "),
    );
    if (start < 0) {
      const outer = stack.pop();
      if (outer === undefined) return result.toString();
      scanner.documentType.open.delete(outer[0]);
      text = outer[1];
      continue;
    }
    const end = text.indexOf(";", start);
    const name = end < 0 ? "" : text.slice(start + 1, end);
    const meaning = resolveReference(scanner, name, offset, "attribute");
    text = text.slice(end + 1);
    if (typeof meaning === "string") {
      result.appendText(meaning);
    } else {
      openEntity(scanner, meaning, offset);
      stack.push([meaning, text]);
      text = meaning.text!;
      isNew = true;
    }
  }
}
