// Typed values, atomization and the effective boolean value.
import type { ValueContext } from "../datatypes/simple-type.js";
import { splitItems } from "../datatypes/white-space.js";
import { atomicToString, describeAtomic, untypedOf } from "./atomics.js";
import { XPathError } from "./error.js";
import {
  faultOfText,
  hasPrefixes,
  NO_PREFIXES,
  parseAtomic,
  prefixContext,
} from "./from-text.js";
import {
  type Atomic,
  EMPTY,
  isLongRange,
  isNode,
  isNumeric,
  isTextual,
  type Item,
  type SchemaType,
  type Sequence,
  type XPathNode,
} from "./items.js";
import { lookUpPrefix, stringValue } from "./nodes.js";
import { formatName } from "./primitives.js";
import { READ_PER_STEP, spend } from "./steps.js";

/** For a simple type, and valid text that is not yet normalized. */
export function typedValueOfText(
  type: SchemaType,
  text: string,
  context: ValueContext,
): Sequence<Atomic> {
  text = type.simpleType?.preprocess?.read(text, context) ?? text;
  if (type.primitive !== undefined) return [parseAtomic(text, type, context)];
  const { itemType, memberTypes } = type;
  if (itemType !== undefined) {
    return splitItems(text).flatMap((item) =>
      typedValueOfText(itemType, item, context),
    );
  }
  const member = memberTypes?.find(
    (each) => !each.simpleType || !faultOfText(text, each, context),
  );
  return member === undefined
    ? [untypedOf(text)]
    : typedValueOfText(member, text, context);
}

function contextOf({ namespaces }: XPathNode): ValueContext {
  return prefixContext((prefix) => lookUpPrefix(namespaces, prefix));
}

function computeTypedValue(node: XPathNode): Sequence<Atomic> {
  const content = node.type?.content ?? node.type ?? "mixed";
  if (node.nilled || content === "empty") return EMPTY;
  if (content === "mixed") return [untypedOf(stringValue(node))];
  if (content === "element-only") {
    const message = `the element "${formatName(node)}" has element-only content, and so no typed value`;
    throw new XPathError("FOTY0012", message);
  }
  const plain = content.primitive !== undefined && !hasPrefixes(content);
  return typedValueOfText(
    content,
    stringValue(node),
    plain ? NO_PREFIXES : contextOf(node),
  );
}

export function typedValue(node: XPathNode): Sequence<Atomic> {
  return (node.typedValue ??= computeTypedValue(node));
}

/** Whatever takes atomic values reads them, so they are paid for here. */
export function atomize(sequence: Sequence): Sequence<Atomic> {
  if (isLongRange(sequence)) return sequence as Sequence<Atomic>;
  const atomics = atomicsOf(sequence);
  let steps = atomics.length;
  for (const { value } of atomics)
    if (typeof value === "string") steps += value.length / READ_PER_STEP;
  spend(steps);
  return atomics;
}

function atomicsOf(sequence: Sequence): Sequence<Atomic> {
  if (sequence.length === 1) {
    const item = sequence[0]!;
    return isNode(item) ? typedValue(item) : (sequence as Sequence<Atomic>);
  }
  if (!sequence.some(isNode)) return sequence as Sequence<Atomic>;
  const atomics: Atomic[] = [];
  for (const item of sequence) {
    if (isNode(item)) {
      const values = typedValue(item);
      spend(values.length);
      for (const atomic of values) atomics.push(atomic);
    } else atomics.push(item);
  }
  return atomics;
}

/** The operand of an operator that takes one value or none. */
export function atomizeOptional(sequence: Sequence): Atomic | undefined {
  const atomics = atomize(sequence);
  if (atomics.length <= 1) return atomics[0];
  throw new XPathError(
    "XPTY0004",
    `expected at most one value, but found ${atomics.length}`,
  );
}

export function itemToString(item: Item): string {
  return isNode(item) ? stringValue(item) : atomicToString(item);
}

export function effectiveBoolean(sequence: Sequence): boolean {
  const first = sequence[0];
  if (first === undefined) return false;
  if (isNode(first)) return true;
  if (sequence.length > 1) {
    throw new XPathError(
      "FORG0006",
      `a sequence of ${sequence.length} values is neither true nor false`,
    );
  }
  if (first.kind === "boolean") return first.value;
  if (isTextual(first) || isNumeric(first)) return Boolean(first.value);
  throw new XPathError(
    "FORG0006",
    `${describeAtomic(first)} is neither true nor false`,
  );
}
