import type { LinkedBinding, TypeBinding } from "../binding/linked-binding.js";
import type { XsiType } from "../binding/values.js";
import type { SimpleType, ValueContext } from "../datatypes/simple-type.js";
import type { Assessment } from "../engine/assessment.js";
import {
  COLLECT_TEXT,
  DISCARD_TEXT,
  type ElementEdge,
  type ValueConstraint,
} from "../engine/components.js";
import type { Collector, Frame } from "../engine/frame.js";
import type { Observer } from "../engine/observer.js";
import { COMPLEX } from "../engine/tables.js";
import { quoteName } from "../engine/wording.js";
import { writtenName } from "../xml/names.js";
import { AnyContentBuilder } from "./any-content.js";
import { AttributeReader } from "./attributes.js";
import { Children, type Fields } from "./children.js";
import { readValue } from "./simple-values.js";
import { readAsDeclared, readOrReport } from "./typed-values.js";
import { otherAttributes } from "./untyped.js";
import { usedNamespaces } from "./used-namespaces.js";

/** Takes the value of an element that has no open element around it. */
export type Receiver = (
  frame: Frame,
  value: unknown,
  xsi: XsiType | undefined,
) => void;

/** Whether a child matched a wildcard, rather than an element particle of its parent's type. */
export function matchedWildcard(
  parent: TypeBinding,
  { position }: Frame,
): boolean {
  return position < 0 || parent.terms[position]! < 0;
}

/** Builds the values of the elements that it hears of, until the first fault. */
export class ValueBuilder implements Observer, Collector {
  private readonly attributes = new AttributeReader();
  private readonly assessment: Assessment;
  private readonly binding: LinkedBinding;
  private readonly receive: Receiver;
  private readonly untyped: AnyContentBuilder;
  /** The first `depth` are the open elements whose values are objects, outermost first. */
  private readonly levels: Children[] = [];
  private depth = 0;
  /** Whether the innermost element's value is a plain one, and what `xsi:type` added to that. */
  private plain = false;
  private xsi: XsiType | undefined = undefined;

  constructor(
    assessment: Assessment,
    binding: LinkedBinding,
    receive: Receiver,
  ) {
    this.assessment = assessment;
    this.binding = binding;
    this.receive = receive;
    this.untyped = new AnyContentBuilder(assessment);
  }

  start(frame: Frame): void {
    const { assessment, untyped } = this;
    if (!assessment.faultless) return;
    if (frame.textMode === DISCARD_TEXT) frame.textMode = COLLECT_TEXT;
    if (untyped.open.length > 0) {
      untyped.startElement(frame);
      return;
    }
    const parent = this.depth > 0 ? this.levels[this.depth - 1] : undefined;
    if (parent !== undefined && matchedWildcard(parent.binding, frame)) {
      parent.add(
        parent.binding.positions[frame.position]!,
        untyped.startElement(frame),
      );
    } else if (frame.declaration !== undefined) {
      this.startDeclared(frame, this.binding.typeOf(frame.declaration));
    } else {
      assessment.report(assessment.placeOf(frame), {
        code: "cvc-elt",
        message: `element ${quoteName(frame)} cannot be parsed as the document element: the schema does not declare it`,
        found: writtenName(frame),
      });
    }
  }

  private startDeclared(frame: Frame, declared: TypeBinding): void {
    const { assessment } = this;
    const tagged = frame.type !== declared.definition;
    const governing = tagged ? this.binding.type(frame.type.index) : declared;
    const isVariant =
      tagged &&
      this.binding.variantsOf(frame.declaration!)?.includes(frame.type.index);
    if ((declared.definition.flags & COMPLEX) === 0 && !isVariant) {
      this.plain = true;
      if (!tagged) return;
      const attributes = otherAttributes(assessment, []);
      this.xsi = attributes
        ? { type: governing.tag, attributes }
        : { type: governing.tag };
      return;
    }
    const isAnyType = declared.definition.index === 0 && !isVariant;
    this.plain =
      !tagged &&
      !declared.allowsAttributes &&
      (frame.nilled || declared.value !== undefined);
    if (this.plain) return;

    const object: Fields = {};
    if (frame.nilled) object["$nil"] = true;
    if (tagged) object["$type"] = governing.tag;
    if (isAnyType) {
      this.untyped.startAnyType(frame, object);
      return;
    }
    if (assessment.attributeCount > 0)
      this.attributes.read(assessment, governing, object);
    (this.levels[this.depth++] ??= new Children(governing)).reset(
      governing,
      object,
    );
    frame.collector = this;
  }

  text(_frame: Frame, text: string): void {
    const { assessment, untyped } = this;
    if (!assessment.faultless) return;
    if (untyped.open.length > 0) {
      untyped.text(text);
    } else {
      const level = this.levels[this.depth - 1]!;
      level.add(level.binding.children[0]!, text);
    }
  }

  end(
    frame: Frame,
    valueType: SimpleType | undefined,
    supplied: ValueConstraint | undefined,
  ): void {
    const { assessment, untyped, xsi } = this;
    if (!assessment.faultless) return;
    const context = supplied?.context ?? assessment;
    let value: unknown;
    if (untyped.open.length > 0) {
      value = untyped.end(valueType, supplied);
    } else if (this.plain) {
      value = frame.nilled ? null : this.plainValue(frame, context);
      this.plain = false;
      this.xsi = undefined;
    } else {
      const level = this.levels[--this.depth]!;
      if (valueType !== undefined) {
        level.object["$value"] = readOrReport(
          assessment,
          level.binding.value!,
          assessment.text,
          context,
        );
      }
      value = level.finish();
    }
    if (value === undefined || !assessment.faultless) return;
    if (this.depth === 0) this.receive(frame, value, xsi);
    else
      this.levels[this.depth - 1]!.addElement(
        frame.position,
        frame.declaration!,
        value,
        xsi,
      );
  }

  private plainValue(frame: Frame, context: ValueContext): unknown {
    const { assessment, binding, xsi } = this;
    const declared = binding.typeOf(frame.declaration!).value!;
    if (xsi === undefined)
      return readOrReport(assessment, declared, assessment.text, context);
    const value = readAsDeclared(
      assessment,
      binding,
      declared,
      binding.type(frame.type.index),
      context,
    );
    // Only as a string can a value have left its prefixes unresolved.
    const namespaces =
      typeof value === "string" &&
      usedNamespaces(value, frame.type.simpleType, context);
    if (namespaces) xsi.namespaces = namespaces;
    return value;
  }

  readLeaf(
    { declaration }: ElementEdge,
    bytes: Uint8Array,
    start: number,
    end: number,
  ): unknown {
    const { assessment } = this;
    if (!assessment.faultless) return null;
    const type = this.binding.typeOf(declaration);
    if (type.definition.attributeDefaults.length > 0) return undefined;
    const value = readValue(type.value!, bytes, start, end, assessment);
    return type.allowsAttributes && value !== undefined
      ? { $value: value }
      : value;
  }

  addLeaf({ position, declaration }: ElementEdge, value: unknown): void {
    if (value !== null)
      this.levels[this.depth - 1]!.addElement(
        position,
        declaration,
        value,
        undefined,
      );
  }
}
