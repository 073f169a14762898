import type { Limits } from "../../model/limits.js";
import type { SourceLocation } from "../../model/source.js";
import { Entities, referencedCharacter } from "./entities.js";
import type { Locator } from "./locator.js";
import { writtenAttribute, type XmlAttribute, XmlFault } from "./xml-element.js";

const LITERAL = `(?:"[^"]*"|'[^']*')`;
const NAME = `[^\\s"'<>%&;()|]+`;
const SUBSET_START = new RegExp(`^(?:[^"'[]|${LITERAL})*\\[`);
const MARKUP = new RegExp(
  `\\s+|<!--[^]*?-->|<\\?[^]*?\\?>|%${NAME};|<!(?:ELEMENT|NOTATION|ENTITY|ATTLIST)\\s(?:[^"'>]|${LITERAL})*>`,
  "y",
);
const ENTITY = new RegExp(
  `^<!ENTITY\\s+(%\\s+)?(${NAME})\\s+(?:(${LITERAL})|` +
    `(?:SYSTEM|PUBLIC\\s+${LITERAL})\\s+${LITERAL}(?:\\s+NDATA\\s+${NAME})?)\\s*>$`,
);
const ATTRIBUTE_LIST_START = new RegExp(`^<!ATTLIST\\s+(${NAME})`);
const ATTRIBUTE_DEFINITION = new RegExp(
  `\\s+(${NAME})\\s+((?:NOTATION\\s+)?\\([^)]*\\)|[A-Z]+)\\s+` +
    `(?:#REQUIRED|#IMPLIED|(?:#FIXED\\s+)?(${LITERAL}))`,
  "gy",
);

interface AttributeDefinition {
  readonly tokenized: boolean;
  readonly defaultValue: string | undefined;
}

/** What the internal DTD subset means to a processor that does not validate. */
export class DocumentType {
  readonly entities: Entities;
  private readonly attributeLists = new Map<string, Map<string, AttributeDefinition>>();
  /** An unread parameter entity could override what follows it, so that is passed over. */
  private skipping = false;

  constructor(limits: Limits) {
    this.entities = new Entities(limits);
  }

  /** `doctype` is what stands between `<!DOCTYPE` and the closing `>`. */
  read(doctype: string, locate: Locator): void {
    const start = SUBSET_START.exec(doctype)?.[0].length;
    if (start === undefined) return;
    const subset = doctype.slice(start, doctype.lastIndexOf("]"));
    this.readDeclarations(subset, (offset) => locate(start + offset));
  }

  /** Adds the defaults of an element's attributes, and trims those of a tokenized type. */
  complete(
    elementName: string,
    written: readonly XmlAttribute[],
    location: SourceLocation,
  ): readonly XmlAttribute[] {
    const definitions = this.attributeLists.get(elementName);
    if (definitions === undefined) return written;
    const attributes = [...written];
    for (const [name, { defaultValue }] of definitions) {
      if (defaultValue !== undefined && !written.some((attribute) => attribute.name === name))
        attributes.push(writtenAttribute(name, defaultValue, location));
    }
    return attributes.map((attribute) =>
      definitions.get(attribute.name)?.tokenized
        ? { ...attribute, value: attribute.value.split(" ").filter(Boolean).join(" ") }
        : attribute,
    );
  }

  private readDeclarations(text: string, locate: Locator): void {
    for (let offset = 0; offset < text.length;) {
      const location = locate(offset);
      MARKUP.lastIndex = offset;
      const markup = MARKUP.exec(text)?.[0];
      if (markup === undefined) throw malformed("markup", location);
      offset += markup.length;
      if (this.skipping) continue;
      if (markup.startsWith("%")) this.readParameterEntity(markup.slice(0, -1), location);
      else if (markup.startsWith("<!ENTITY")) this.declareEntity(markup, location);
      else if (markup.startsWith("<!ATTLIST")) this.declareAttributes(markup, location);
    }
  }

  private readParameterEntity(name: string, location: SourceLocation): void {
    if (!this.entities.isInternal(name)) this.skipping = true;
    else
      this.entities.expand(name, location, (text) => this.readDeclarations(text, () => location));
  }

  private declareEntity(markup: string, location: SourceLocation): void {
    const [, percent, name, literal] = ENTITY.exec(markup) ?? [];
    if (name === undefined || literal?.includes("%"))
      throw malformed("entity declaration", location);
    const replacementText = literal
      ?.slice(1, -1)
      .replace(/&#\w*;?/g, (reference) =>
        referencedCharacter(reference, location, this.entities.isXml11),
      );
    this.entities.declare(percent ? `%${name}` : name, replacementText);
  }

  private declareAttributes(markup: string, location: SourceLocation): void {
    const [start, elementName] = ATTRIBUTE_LIST_START.exec(markup) ?? [];
    if (start === undefined) throw malformed("attribute-list declaration", location);
    const definitions =
      this.attributeLists.get(elementName!) ?? new Map<string, AttributeDefinition>();
    this.attributeLists.set(elementName!, definitions);
    let end = start.length;
    for (const [all, name, type, literal] of markup.slice(end).matchAll(ATTRIBUTE_DEFINITION)) {
      end += all.length;
      const defaultValue =
        literal && this.entities.normalizeAttribute(literal.slice(1, -1), location);
      if (!definitions.has(name!))
        definitions.set(name!, { tokenized: type !== "CDATA", defaultValue });
    }
    if (markup.slice(end).trim() !== ">") throw malformed("attribute-list declaration", location);
  }
}

function malformed(what: string, location: SourceLocation): XmlFault {
  return new XmlFault("xml-doctype", `malformed ${what} in the internal DTD subset`, location);
}
