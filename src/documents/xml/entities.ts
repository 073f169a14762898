import { isCharacter } from "../../../templates/xml/characters.js";
import { ENTITY_ADVICE } from "../../../templates/xml/near-misses.js";
import { howToRaise, type Limits } from "../../model/limits.js";
import type { SourceLocation } from "../../model/source.js";
import { XmlFault } from "./xml-element.js";

export const PREDEFINED_ENTITIES: ReadonlyMap<string, string> = new Map([
  ["amp", "&"],
  ["apos", "'"],
  ["gt", ">"],
  ["lt", "<"],
  ["quot", '"'],
]);

/** The entities of one document. The name of a parameter entity starts with `%`. */
export class Entities {
  isXml11 = false;
  /** An external entity has no replacement text, since it is never read. */
  private readonly replacementTexts = new Map<string, string | undefined>();
  private readonly open: string[] = [];
  private readonly limits: Limits;
  private expandedLength = 0;

  constructor(limits: Limits) {
    this.limits = limits;
  }

  declare(name: string, replacementText: string | undefined): void {
    if (!this.replacementTexts.has(name)) this.replacementTexts.set(name, replacementText);
  }

  isInternal(name: string): boolean {
    return this.replacementTexts.get(name) !== undefined;
  }

  /** Passes an entity's replacement text to `read`, which may expand others. */
  expand<Result>(name: string, location: SourceLocation, read: (text: string) => Result): Result {
    const text = this.replacementTexts.get(name);
    if (text === undefined) {
      const reason = this.replacementTexts.has(name)
        ? "is external, and external entities are never read"
        : `is not declared in the internal DTD subset; ${ENTITY_ADVICE}`;
      throw new XmlFault("xml-entity", `the entity "${name}" ${reason}`, location);
    }
    if (this.open.includes(name))
      throw new XmlFault("xml-entity", `the entity "${name}" refers to itself`, location);
    this.expandedLength += text.length;
    const { maxSchemaEntityExpansion: maxLength, maxSchemaDepth } = this.limits;
    if (this.expandedLength > maxLength) {
      const message = `entities expand to more than ${maxLength} characters`;
      throw new XmlFault(
        "limit-entity-expansion",
        message + howToRaise("maxSchemaEntityExpansion"),
        location,
      );
    }
    if (this.open.length >= maxSchemaDepth) {
      const message = `entities nest more than ${maxSchemaDepth} deep`;
      throw new XmlFault("limit-depth", message + howToRaise("maxSchemaDepth"), location);
    }
    this.open.push(name);
    const result = read(text);
    this.open.pop();
    return result;
  }

  /** Attribute-value normalization, of a literal or of an entity that one refers to. */
  normalizeAttribute(text: string, location: SourceLocation): string {
    return text.replace(/&([^\s&;<]+);|[&<\t\n\r]/g, (found, name: string | undefined) => {
      if (found === "&" || found === "<")
        throw new XmlFault("xml-syntax", `an attribute value holds a bare "${found}"`, location);
      if (name === undefined) return " ";
      if (name.startsWith("#")) return referencedCharacter(found, location, this.isXml11);
      return PREDEFINED_ENTITIES.get(name) ?? this.inAttribute(name, location);
    });
  }

  inAttribute(name: string, location: SourceLocation): string {
    return this.expand(name, location, (text) => this.normalizeAttribute(text, location));
  }
}

/** The character of `&#10;` or `&#xA;`. */
export function referencedCharacter(
  reference: string,
  location: SourceLocation,
  isXml11: boolean,
): string {
  const digits = /^&#(\d+|x[\da-fA-F]+);$/.exec(reference)?.[1];
  const codePoint = Number(`0${digits ?? ""}`);
  if (isCharacter(codePoint, isXml11)) return String.fromCodePoint(codePoint);
  throw new XmlFault("xml-character", `"${reference}" is not a character of XML`, location);
}
