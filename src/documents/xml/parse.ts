import { SaxesParser } from "saxes";
import { isQName } from "../../../templates/datatypes/qualified-name.js";
import { isWhiteSpace } from "../../../templates/xml/characters.js";
import {
  ENDS_TOO_SOON,
  HTML_PAGE,
  SNIFFED_LENGTH,
  startsHtml,
} from "../../../templates/xml/near-misses.js";
import type { Diagnostics } from "../../model/diagnostics.js";
import { howToRaise, type Limits } from "../../model/limits.js";
import type { SourceLocation } from "../../model/source.js";
import { decodeDocument } from "./decode.js";
import { DocumentType } from "./doctype.js";
import { PREDEFINED_ENTITIES } from "./entities.js";
import { createLocator, type Locator } from "./locator.js";
import {
  bindNamespaces,
  ElementNames,
  expandAttributes,
  INITIAL_BINDINGS,
  involvesNamespaces,
} from "./namespaces.js";
import { writtenAttribute, type XmlAttribute, type XmlElement, XmlFault } from "./xml-element.js";

/** Encloses the index of an entity reference in the text that saxes gives. XML never holds it. */
const MARK = "\uffff";

export interface XmlDocument {
  readonly text: string;
  readonly root: XmlElement;
}

/** Reports the first fault of an ill-formed document, and then gives nothing. */
export function parseXml(
  uri: string,
  content: string | Uint8Array,
  diagnostics: Diagnostics,
): XmlDocument | undefined {
  let text = "";
  try {
    text = decodeDocument(uri, content);
    const builder = new TreeBuilder(diagnostics.limits);
    builder.read(text, createLocator(uri, text), false);
    return { text, root: builder.root };
  } catch (error) {
    if (!(error instanceof XmlFault)) throw error;
    const cause = error.code.startsWith("xml-") && isHtmlPage(text) ? `${HTML_PAGE}: ` : "";
    diagnostics.error(error.code, cause + error.message, error.location);
    return undefined;
  }
}

/** Whether the first markup, after any declaration and comments, is that of HTML. */
export function isHtmlPage(text: string): boolean {
  const prolog = /\s+|<\?[^]*?\?>|<!--[^]*?-->/y;
  let start = 0;
  while (prolog.test(text)) start = prolog.lastIndex;
  return startsHtml(text.slice(start, start + SNIFFED_LENGTH));
}

/**
 * A subclass's instances have more room for properties. With eight handlers, V8 turns a plain
 * `SaxesParser` into a dictionary, which is much slower.
 */
class Parser extends SaxesParser {}

interface OpenElement {
  readonly element: XmlElement & { children: XmlElement["children"] };
  /** Where its children start among the pending nodes. */
  readonly start: number;
}

const NO_CHILDREN: XmlElement["children"] = [];

/** saxes knows no DTD, whose defaults may declare namespaces, so both are applied here. */
class TreeBuilder {
  private readonly doctype: DocumentType;
  private readonly maxDepth: number;
  private readonly open: OpenElement[] = [];
  /**
   * The children so far of the document and of each open element. An array of its own, which grew
   * by `push`, would keep spare room for the garbage collector to copy.
   */
  private readonly pending: (XmlElement | string)[] = [];
  private readonly references: { name: string; location: SourceLocation }[] = [];
  private readonly names = new ElementNames();
  private version: "1.0" | "1.1" = "1.0";

  constructor(limits: Limits) {
    this.doctype = new DocumentType(limits);
    this.maxDepth = limits.maxSchemaDepth;
  }

  get root(): XmlElement {
    return this.pending.find((child) => typeof child !== "string")!;
  }

  /** Reads a document, or as a fragment the replacement text of an entity. */
  read(text: string, locate: Locator, fragment: boolean): void {
    const parser = new Parser({ fragment, position: false, defaultXMLVersion: this.version });
    let tagLocation: SourceLocation;
    const attributes: XmlAttribute[] = [];
    let attributeStart = 0;
    let closing = false;

    parser.ENTITIES = new Proxy(parser.ENTITIES, {
      get: (_, name: string) =>
        PREDEFINED_ENTITIES.get(name) ??
        this.markReference(name, locate(parser.position - name.length - "&;".length)),
    });
    parser.on("error", ({ message }) => {
      if (closing) throw unfinished(text, attributeStart, locate, fragment);
      const location = locate(Math.max(0, parser.position - 1));
      throw new XmlFault("xml-syntax", message.replace(/\.$/, ""), location);
    });
    parser.on("doctype", (doctype) => {
      const start = parser.position - doctype.length - ">".length;
      this.doctype.entities.isXml11 = parser.xmlDecl.version === "1.1";
      this.doctype.read(doctype, (offset) => locate(start + offset));
    });
    parser.on("opentagstart", ({ name }) => {
      if (parser.xmlDecl.version === "1.1") this.version = "1.1";
      attributeStart = parser.position;
      tagLocation = locate(attributeStart - name.length - "<>".length);
    });
    parser.on("attribute", ({ name, value }) => {
      while (isWhiteSpace(text.charCodeAt(attributeStart))) attributeStart++;
      attributes.push(writtenAttribute(name, this.expandValue(value), locate(attributeStart)));
      attributeStart = parser.position;
    });
    parser.on("opentag", ({ name }) => this.startElement(name, attributes.splice(0), tagLocation));
    parser.on("closetag", () => this.endElement());
    parser.on("text", (characters) => this.addText(characters));
    parser.on("cdata", (characters) => this.addText(characters));
    parser.write(text);
    closing = true;
    parser.close();
  }

  private startElement(
    name: string,
    written: readonly XmlAttribute[],
    location: SourceLocation,
  ): void {
    if (this.open.length >= this.maxDepth)
      throw new XmlFault(
        "limit-depth",
        `elements nest more than ${this.maxDepth} deep${howToRaise("maxSchemaDepth")}`,
        location,
      );
    const inherited = this.open.at(-1)?.element.namespaces ?? INITIAL_BINDINGS;
    const completed = this.doctype.complete(name, written, location);
    const isPlain = !completed.some(involvesNamespaces);
    const namespaces = isPlain
      ? inherited
      : bindNamespaces(completed, inherited, this.version === "1.1");
    const { namespace, localName } = this.names.expand(name, namespaces, location);
    const attributes = isPlain ? completed : expandAttributes(completed, namespaces);
    const element = {
      name,
      namespace,
      localName,
      attributes,
      children: NO_CHILDREN,
      namespaces,
      location,
    };
    this.open.push({ element, start: this.pending.push(element) });
  }

  private endElement(): void {
    const { element, start } = this.open.pop()!;
    if (start < this.pending.length) element.children = this.pending.splice(start);
  }

  /** saxes would paste an entity as plain text, so it gets a mark to be expanded in context. */
  private markReference(name: string, location: SourceLocation): string {
    if (!isQName(name)) throw bareAmpersand(location);
    return `${MARK}${this.references.push({ name, location }) - 1}${MARK}`;
  }

  private expandValue(value: string): string {
    if (this.references.length === 0) return value;
    return value.replace(/\uffff(\d+)\uffff/g, (_, index: string) => {
      const { name, location } = this.references[Number(index)]!;
      return this.doctype.entities.inAttribute(name, location);
    });
  }

  private addText(text: string): void {
    if (this.references.length === 0) {
      this.pending.push(text);
      return;
    }
    text.split(MARK).forEach((part, index) => {
      if (index % 2 === 0) {
        this.pending.push(part);
        return;
      }
      const { name, location } = this.references[Number(part)]!;
      this.doctype.entities.expand(name, location, (replacement) => {
        if (/[<&]/.test(replacement)) this.read(replacement, () => location, true);
        else this.pending.push(replacement);
      });
    });
  }
}

/** Why saxes still waits at the end of `text`. All is well up to `checked`, in the last start tag. */
function unfinished(text: string, checked: number, locate: Locator, fragment: boolean): XmlFault {
  // saxes takes all that follows a bare "&" for an entity's name, up to the next ";".
  const tokens =
    /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<\?[^]*?(?:\?>|$)|&[^\s;<>&"']*(?:;|$)|&/g;
  tokens.lastIndex = checked;
  for (const { 0: token, index } of checked > 0 || fragment ? text.matchAll(tokens) : [])
    if (token === "&" && index < text.length - 1) return bareAmpersand(locate(index));
  const message = fragment ? "the entity ends too soon" : ENDS_TOO_SOON;
  return new XmlFault("xml-syntax", message, locate(text.length));
}

function bareAmpersand(location: SourceLocation): XmlFault {
  return new XmlFault("xml-entity", 'a bare "&" must be written as "&amp;"', location);
}
