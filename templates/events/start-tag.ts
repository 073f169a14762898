import { isQName } from "../datatypes/qualified-name.js";
import type { Assessment } from "../engine/assessment.js";
import { quote } from "../engine/errors.js";
import type { Attribute, Frame } from "../engine/frame.js";
import { checkAttributeCount, checkNameLength } from "../engine/size-checks.js";
import { XMLNS_NAMESPACE } from "../xml/namespace-names.js";
import { nameKey } from "../xml/names.js";
import { NO_PREFIX, Spelling } from "../xml/spelling.js";
import { encodeUtf8 } from "../xml/utf8.js";
import type { AttributeEvent, EventName, StartElementEvent } from "./events.js";
import type { EventPositions } from "./positions.js";

/** Bounds the memory that a stream of ever new names can take. */
const MOST_SPELLINGS = 1000;

/** Puts an event where the engine's `startElement` looks for a start tag. */
export class StartTagReader {
  private readonly assessment: Assessment;
  private readonly positions: EventPositions;
  /** Prefixes, and local names that the schema does not have. */
  private readonly spellings = new Map<string, Spelling>();

  constructor(assessment: Assessment, positions: EventPositions) {
    this.assessment = assessment;
    this.positions = positions;
  }

  read(event: StartElementEvent, attributes: readonly AttributeEvent[]): Frame {
    const { assessment, positions } = this;
    const { line = 0, column = 0, namespaces = {} } = event;
    const frame = assessment.childFrame();
    frame.offset = positions.push(line, column);
    frame.outerDeclarations = assessment.scope.count;
    // A parser may give a declaration both ways.
    const declared = Object.entries(namespaces);
    const others = attributes.filter(
      ({ namespace, localName }) =>
        namespace !== XMLNS_NAMESPACE ||
        !Object.hasOwn(namespaces, localName === "xmlns" ? "" : localName),
    );
    checkAttributeCount(
      assessment,
      declared.length + others.length,
      frame.offset,
    );
    for (const [prefix, uri] of declared) this.declare(prefix, uri);
    for (const { namespace, localName, value } of attributes) {
      if (namespace === XMLNS_NAMESPACE)
        this.declare(localName === "xmlns" ? "" : localName, value);
    }
    this.name(frame, event, true);

    assessment.attributeCount = 0;
    const seen = attributes.length > 1 ? new Set<string>() : undefined;
    for (const source of attributes) {
      if (source.namespace === XMLNS_NAMESPACE) continue;
      const attribute = assessment.addAttribute();
      this.name(attribute, source, false);
      const key = assessment.keys.ofName(attribute);
      if (seen?.has(key)) {
        const name = nameKey(attribute.namespace.uri, source.localName);
        throw new Error(`attribute ${quote(name)} is given twice`);
      }
      seen?.add(key);
      attribute.offset = positions.push(
        source.line ?? line,
        source.column ?? column,
      );
      attribute.bytes = encodeUtf8(source.value);
      attribute.start = 0;
      attribute.end = attribute.bytes.length;
    }
    return frame;
  }

  private declare(prefix: string, uri: string): void {
    const { scope, names } = this.assessment;
    const undeclares = uri === "" && prefix !== "";
    scope.declare(
      this.prefix(prefix),
      undeclares ? undefined : names.namespace(uri),
    );
  }

  /** A name implies the binding of its prefix: a tree that a program built declares none. */
  private name(
    target: Frame | Attribute,
    name: EventName,
    isElement: boolean,
  ): void {
    const { assessment } = this;
    const uri = name.namespace ?? "";
    target.namespace = assessment.names.namespace(uri);
    target.local =
      assessment.names.known(name.localName) ?? this.spell(name.localName);
    if (name.prefix === undefined) {
      target.prefix = this.prefix(this.findPrefix(uri, isElement));
      return;
    }
    const prefix = name.prefix ?? "";
    target.prefix = this.prefix(prefix);
    if (
      (isElement || prefix !== "") &&
      assessment.resolvePrefix(prefix) !== uri
    )
      this.declare(prefix, uri);
  }

  private findPrefix(uri: string, isElement: boolean): string {
    if (uri === "" || (isElement && this.assessment.resolvePrefix("") === uri))
      return "";
    for (const [prefix, bound] of this.assessment.scope.bindings)
      if (prefix !== "" && bound?.uri === uri) return prefix;
    return "";
  }

  private prefix(text: string): Spelling {
    return text === "" ? NO_PREFIX : this.spell(text);
  }

  private spell(text: string): Spelling {
    let spelling = this.spellings.get(text);
    if (spelling !== undefined) return spelling;
    if (typeof text !== "string" || text.includes(":") || !isQName(text)) {
      throw new TypeError(
        `${quote(String(text))} cannot be a local name or a prefix: each is a name without a colon`,
      );
    }
    spelling = new Spelling(text);
    checkNameLength(
      this.assessment,
      spelling.length,
      this.assessment.childFrame().offset,
    );
    if (this.spellings.size < MOST_SPELLINGS)
      this.spellings.set(text, spelling);
    return spelling;
  }
}
