import type { SimpleType } from "../datatypes/simple-type.js";
import type { Assessment } from "../engine/assessment.js";
import type { ValueConstraint } from "../engine/components.js";
import { hasName } from "../engine/edges.js";
import type { Attribute, Frame } from "../engine/frame.js";
import type { Listener } from "../engine/listener.js";
import type { Observer } from "../engine/observer.js";
import type { Place } from "../engine/place.js";
import { decodeUtf8 } from "../xml/utf8.js";
import {
  type Components,
  linkComponents,
  type SchemaComponent,
} from "./components.js";
import { type DocumentNode, nodeOf } from "./nodes.js";
import type { ComponentTables } from "./tables.js";
import { annotateValue, NO_VALUE, type ValueAnnotation } from "./values.js";

/** What is known of an element at its start tag. */
interface StartAnnotation {
  readonly node: DocumentNode;
  readonly declaration: SchemaComponent | undefined;
  /** The governing type, after type alternatives and `xsi:type`. */
  readonly type: SchemaComponent | undefined;
  readonly nilled: boolean;
}

/** What validation found out about an element or an attribute. */
export interface TypeAnnotation extends StartAnnotation, ValueAnnotation {
  /** Whether the schema supplied the value. */
  readonly defaulted: boolean;
  /** "invalid" after a fault at it or in it; else "notKnown" if no declaration or type governs it. */
  readonly validity: "valid" | "invalid" | "notKnown";
}

export interface TypeAnnotationHandlers {
  readonly startElement?: ((annotation: StartAnnotation) => void) | undefined;
  /** After its element's start. Those that the schema supplies come last. */
  readonly attribute?: ((annotation: TypeAnnotation) => void) | undefined;
  readonly endElement?: ((annotation: TypeAnnotation) => void) | undefined;
}

class AnnotationObserver implements Observer {
  private readonly components: Components;
  private readonly handlers: TypeAnnotationHandlers;
  private readonly assessment: Assessment;
  private readonly open: StartAnnotation[] = [];
  /** Like the assessment's, which leaves out failed assertions. */
  private lastFaulty = 0;
  /** The attributes at fault since the last start tag was passed on. */
  private faultyAttributes: Place[] = [];

  constructor(
    components: Components,
    handlers: TypeAnnotationHandlers,
    assessment: Assessment,
  ) {
    components.checkOwner(assessment);
    this.components = components;
    this.handlers = handlers;
    this.assessment = assessment;
  }

  fault(place: Place): void {
    this.lastFaulty = this.assessment.serial;
    if (place.ordinal === 0) this.faultyAttributes.push(place);
  }

  start(frame: Frame): void {
    const { assessment, components, handlers } = this;
    frame.observesChildren = true;
    const annotation = {
      node: nodeOf(assessment, frame),
      declaration: components.declarationOf(frame),
      type: components.typeOf(frame),
      nilled: frame.nilled,
    };
    this.open.push(annotation);
    handlers.startElement?.(annotation);
    for (let index = 0; index < assessment.attributeCount; index++)
      handlers.attribute?.(
        this.annotateAttribute(frame, assessment.attributes[index]!),
      );
    this.faultyAttributes = [];
  }

  text(): void {}

  end(
    frame: Frame,
    valueType: SimpleType | undefined,
    supplied?: ValueConstraint,
  ): void {
    const { assessment, components } = this;
    const start = this.open.pop()!;
    const { index } = frame.type;
    const context = supplied?.context ?? assessment;
    // References without an ID make the document element invalid, but are reported after its end.
    const dangles = frame.depth === 1 && assessment.forwardReferences.size > 0;
    const isInvalid = dangles || this.lastFaulty >= frame.serial;
    const isGoverned = frame.declaration !== undefined || index > 0;
    this.handlers.endElement?.({
      ...start,
      ...(valueType
        ? annotateValue(
            components,
            assessment.schema,
            index,
            assessment.text.toString(),
            context,
          )
        : NO_VALUE),
      defaulted: supplied !== undefined,
      validity: isInvalid ? "invalid" : isGoverned ? "valid" : "notKnown",
    });
  }

  private annotateAttribute(
    frame: Frame,
    attribute: Attribute,
  ): TypeAnnotation {
    const { assessment, components } = this;
    const { use, supplied, bytes, start, end } = attribute;
    const type = use && components.tables.attributes[use.index]![4];
    const context = supplied?.context ?? assessment;
    const isInvalid = this.faultyAttributes.some(
      (place) => place.parent === frame.place && hasName(place, attribute),
    );
    return {
      node: nodeOf(assessment, frame, attribute),
      declaration: use && components.attribute(use.index),
      type: type === undefined ? undefined : components.type(type),
      nilled: false,
      ...(attribute.type
        ? annotateValue(
            components,
            assessment.schema,
            type!,
            decodeUtf8(bytes, start, end),
            context,
          )
        : NO_VALUE),
      defaulted: supplied !== undefined,
      validity: isInvalid ? "invalid" : use ? "valid" : "notKnown",
    };
  }
}

export function typeAnnotations(
  tables: ComponentTables,
  handlers: TypeAnnotationHandlers,
): Listener {
  const components = linkComponents(tables);
  return {
    attach: (assessment) =>
      new AnnotationObserver(components, handlers, assessment),
  };
}
