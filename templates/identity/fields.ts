// Clause 3 of cvc-identity-constraint: each field selects at most one node, of a simple type.
import type { SimpleType, ValueContext } from "../datatypes/simple-type.js";
import type { ValueConstraint } from "../engine/components.js";
import type { Attribute, Frame } from "../engine/frame.js";
import type { Observable } from "../engine/observer.js";
import { NILLABLE } from "../engine/tables.js";
import { wildcardMatches } from "../engine/wildcard.js";
import { decodeUtf8 } from "../xml/utf8.js";
import type { ConstraintIndex, FieldPath } from "./constraints.js";
import { fieldFault } from "./faults.js";
import { instanceAttributeType } from "./instance-attributes.js";
import { type ByteRange, primitiveOf } from "./key-bytes.js";
import { type NameTest, passes } from "./paths.js";
import { NONE, SEVERAL, type Target } from "./target.js";

/** A field that selected an open element, whose value comes at its end. */
interface AwaitedValue {
  readonly depth: number;
  readonly target: Target;
  readonly field: number;
}

/** Gives targets the values of their fields. */
export class FieldReader {
  private readonly assessment: Observable;
  private readonly index: ConstraintIndex;
  private readonly awaited: AwaitedValue[] = [];
  /** Numbers the current element. Its attributes have the numbers that follow. */
  private node = 0;
  private nextNode = 0;

  constructor(assessment: Observable, index: ConstraintIndex) {
    this.assessment = assessment;
    this.index = index;
  }

  startElement(): void {
    this.node = this.nextNode;
    this.nextNode += 1 + this.assessment.attributeCount;
  }

  /** The steps of a field's path lead from `target` to the current element. */
  read({ path, field }: FieldPath, target: Target, frame: Frame): void {
    if (path.attribute === undefined) {
      if (this.claim(target, field, this.node))
        this.awaitElement(target, field, frame);
      return;
    }
    const { attributes, attributeCount } = this.assessment;
    for (let index = 0; index < attributeCount; index++) {
      const attribute = attributes[index]!;
      if (!passes(path.attribute, attribute) || isSkipped(attribute, frame))
        continue;
      if (this.claim(target, field, this.node + 1 + index)) {
        this.readAttribute(target, field, attribute, frame);
      }
    }
    // A required attribute that is missing has had its error.
    if (target.nodes[field] === NONE && isRequired(path.attribute, frame))
      target.isFaulty = true;
  }

  /** The same for a `.//` path, which leads here from the targets around `innermost` as well. */
  readShared(fieldPath: FieldPath, innermost: Target, frame: Frame): void {
    const { path, field } = fieldPath;
    const { attributes, attributeCount } = this.assessment;
    const test = path.attribute;
    const selects = (attribute: Attribute, index: number): boolean =>
      index < attributeCount &&
      passes(test!, attribute) &&
      !isSkipped(attribute, frame);
    if (test !== undefined && !attributes.some(selects)) return;
    for (
      let target: Target | undefined = innermost;
      target;
      target = target.outer
    ) {
      // Past a second element every target further out has failed too, so none is visited often.
      const sources = (target.sharedSources ??= []);
      if (sources[field] === SEVERAL) return;
      sources[field] =
        (sources[field] ?? frame.serial) === frame.serial
          ? frame.serial
          : SEVERAL;
      this.read(fieldPath, target, frame);
    }
  }

  endElement(
    frame: Frame,
    type: SimpleType | undefined,
    supplied: ValueConstraint | undefined,
  ): void {
    const { awaited, assessment } = this;
    while (
      awaited.length > 0 &&
      awaited[awaited.length - 1]!.depth === frame.depth
    ) {
      const { target, field } = awaited.pop()!;
      if (type !== undefined) {
        this.setValue(
          target,
          field,
          assessment.text,
          type,
          supplied?.context ?? assessment,
        );
      } else if (!frame.nilled) target.isFaulty = true;
    }
  }

  /** Reports a target's first fault. */
  fail(target: Target, field: number, predicate: string): void {
    if (target.isFaulty) return;
    target.isFaulty = true;
    const { constraint, frame } = target;
    const fault = fieldFault(
      constraint,
      this.index.fieldName(constraint, field),
      predicate,
    );
    this.assessment.report(this.assessment.placeOf(frame), fault);
  }

  /** A node too few or too many in an element that is invalid already is most likely that fault. */
  failUnlessInvalid(target: Target, field: number, predicate: string): void {
    if (this.assessment.lastFaulty >= target.frame.serial)
      target.isFaulty = true;
    this.fail(target, field, predicate);
  }

  /** Whether the node is the field's first. Several paths may lead to the same one. */
  private claim(target: Target, field: number, node: number): boolean {
    const claimed = target.nodes[field];
    if (claimed === NONE) target.nodes[field] = node;
    else if (claimed !== node)
      this.failUnlessInvalid(
        target,
        field,
        "selects several nodes, but may select one",
      );
    return claimed === NONE;
  }

  private awaitElement(target: Target, field: number, frame: Frame): void {
    if (frame.type.simpleType === undefined) {
      this.fail(
        target,
        field,
        "selects an element that does not have simple content",
      );
    } else if (
      target.constraint.category === "key" &&
      (frame.declaration?.flags ?? 0) & NILLABLE
    ) {
      this.fail(
        target,
        field,
        "selects a nillable element, which only xs:unique allows",
      );
    } else this.awaited.push({ depth: frame.depth, target, field });
  }

  private readAttribute(
    target: Target,
    field: number,
    attribute: Attribute,
    frame: Frame,
  ): void {
    const type = attribute.type ?? instanceAttributeType(attribute);
    if (type !== undefined) {
      this.setValue(
        target,
        field,
        attribute,
        type,
        attribute.supplied?.context ?? this.assessment,
      );
    } else if (processContents(attribute, frame) === "lax") {
      this.fail(
        target,
        field,
        "selects an attribute that has no declaration, and so no type",
      );
    } else target.isFaulty = true;
  }

  private setValue(
    target: Target,
    field: number,
    { bytes, start, end }: ByteRange,
    type: SimpleType,
    context: ValueContext,
  ): void {
    const { keys } = target;
    target.starts[field] = keys.length;
    const latest = target.constraint.latestTypes[field]!;
    if (
      latest.type === type &&
      keys.addCanonical(latest.primitive, bytes, start, end)
    )
      return;
    const text = decodeUtf8(bytes, start, end);
    const key = type.key(text, context);
    latest.type = type;
    latest.primitive = primitiveOf(type, key);
    keys.addKey(key);
    (target.texts ??= [])[field] = text;
  }
}

function isRequired(test: NameTest, { type }: Frame): boolean {
  for (const use of type.attributeUses)
    if (use.required && passes(test, use)) return true;
  return false;
}

/** How a wildcard treated an attribute for which there is no declaration. */
function processContents(
  attribute: Attribute,
  { type }: Frame,
): string | undefined {
  const wildcard =
    attribute.use === undefined ? type.attributeWildcard : undefined;
  return wildcard && wildcardMatches(wildcard, attribute)
    ? wildcard.processContents
    : undefined;
}

function isSkipped(attribute: Attribute, frame: Frame): boolean {
  return (
    processContents(attribute, frame) === "skip" &&
    !instanceAttributeType(attribute)
  );
}
