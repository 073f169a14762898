import { forEachAtom } from "../../templates/datatypes/atoms.js";
import type { SimpleType } from "../../templates/datatypes/simple-type.js";
import type { Assessment } from "../../templates/engine/assessment.js";
import type { ValueConstraint } from "../../templates/engine/components.js";
import type { Frame } from "../../templates/engine/frame.js";
import type { Observer } from "../../templates/engine/observer.js";
import type { Position } from "./markup.js";

/** What the schema supplies to the element at a position, spelled for the prefixes in scope there. */
export interface Supplement extends Position {
  /** With the namespace declarations that they and the text need. */
  readonly attributes: Map<string, string>;
  text: string;
}

/** The keys of QNames and notations: a letter for the primitive type, and the expanded name. */
const QUALIFIED_KEY = /^[qn]\{(.*)\}([^}]*)$/s;

export class DefaultCollector implements Observer {
  readonly supplements: Supplement[] = [];
  private readonly assessment: Assessment;
  /** That of the latest element. Only one without children is given text, so no stack is needed. */
  private current: Supplement | undefined;

  constructor(assessment: Assessment) {
    this.assessment = assessment;
  }

  start(frame: Frame): void {
    frame.observesChildren = true;
    this.current = undefined;
    const { attributes, attributeCount } = this.assessment;
    for (const { supplied, type, namespace, local } of attributes.slice(0, attributeCount)) {
      const value = supplied && this.spell(frame, supplied, type);
      if (value === undefined) continue;
      const prefix = namespace.uri === "" ? "" : `${this.prefixFor(frame, namespace.uri, "ns")}:`;
      this.supplementOf(frame).attributes.set(prefix + local.text, value);
    }
  }

  text(): void {
    // The document's own text is copied from its source.
  }

  end(
    frame: Frame,
    valueType: SimpleType | undefined,
    supplied: ValueConstraint | undefined,
  ): void {
    const text = supplied && this.spell(frame, supplied, valueType);
    if (text) this.supplementOf(frame).text = text;
  }

  private supplementOf(frame: Frame): Supplement {
    if (this.current === undefined) {
      const place = this.assessment.placeOf(frame);
      this.assessment.locator.flush();
      this.current = { line: place.line, column: place.column, attributes: new Map(), text: "" };
      this.supplements.push(this.current);
    }
    return this.current;
  }

  /** Undefined for a QName in no namespace, which cannot be written under a default namespace. */
  private spell(
    frame: Frame,
    { text, context }: ValueConstraint,
    type: SimpleType | undefined,
  ): string | undefined {
    if (context === undefined || type === undefined) return text;
    const atoms: (string | undefined)[] = [];
    forEachAtom(type, text, context, (atomicType, atom) => {
      const key = atomicType.key(atom, context);
      const [, namespace, localName] = QUALIFIED_KEY.exec(key) ?? [];
      if (namespace === undefined || key === atomicType.key(atom, this.assessment))
        atoms.push(atom);
      else if (namespace === "") atoms.push(undefined);
      else
        atoms.push(
          `${this.prefixFor(frame, namespace, /^.*(?=:)/.exec(atom)?.[0] ?? "ns")}:${localName}`,
        );
    });
    return atoms.includes(undefined) ? undefined : atoms.join(" ");
  }

  /** One in scope, or else a free one, which the element then declares. */
  private prefixFor(frame: Frame, namespace: string, preferred: string): string {
    const { bindings } = this.assessment.scope;
    for (const [prefix, bound] of bindings)
      if (prefix !== "" && bound?.uri === namespace) return prefix;
    const { attributes } = this.supplementOf(frame);
    for (const [name, value] of attributes)
      if (name.startsWith("xmlns:") && value === namespace) return name.slice("xmlns:".length);
    for (let count = 1; ; count++) {
      const prefix = count === 1 ? preferred : `${preferred}${count}`;
      if (bindings.get(prefix) || attributes.has(`xmlns:${prefix}`)) continue;
      attributes.set(`xmlns:${prefix}`, namespace);
      return prefix;
    }
  }
}
