// The function conversion rules (XPath 2.0, 3.1.5). Compiled calls apply them to each argument.
import { toDouble } from "./atomics.js";
import { atomize, atomizeOptional } from "./atomize.js";
import { xsDouble, xsInteger, xsString } from "./built-in-types.js";
import { XPathError } from "./error.js";
import { exactToNumber } from "./exact.js";
import { castText } from "./from-text.js";
import {
  type Atomic,
  type DecimalAtomic,
  isNode,
  isNumeric,
  isTextual,
  type Item,
  type NumericAtomic,
  type SchemaType,
  type Sequence,
  type XPathNode,
} from "./items.js";
import { derivesFrom } from "./schema-types.js";

function mismatch(expected: string, item: Item): XPathError {
  const found = isNode(item) ? "a node of another kind" : item.type.name;
  return new XPathError(
    "XPTY0004",
    `a function expected ${expected}, but was given ${found}`,
  );
}

function convert(value: Atomic, type: SchemaType): Atomic {
  if (derivesFrom(value.type, type)) return value;
  if (
    value.kind === "untypedAtomic" ||
    (value.kind === "anyURI" && type === xsString)
  ) {
    return castText(value.value, type);
  }
  throw mismatch(type.name, value);
}

export function requiredArgument<Value>(value: Value | undefined): Value {
  if (value !== undefined) return value;
  throw new XPathError(
    "XPTY0004",
    "a function expected a value, but was given none",
  );
}

export function itemArgument(items: Sequence): Item | undefined {
  if (items.length <= 1) return items[0];
  throw new XPathError(
    "XPTY0004",
    `a function expected one item, but was given ${items.length}`,
  );
}

export function nodeArgument(items: Sequence): XPathNode | undefined {
  const item = itemArgument(items);
  if (item === undefined || isNode(item)) return item;
  throw mismatch("a node", item);
}

export function elementArgument(items: Sequence): XPathNode | undefined {
  const item = itemArgument(items);
  if (item === undefined || item.kind === "element") return item;
  throw mismatch("an element", item);
}

/** `Value` is inferred from the parameter that the result is passed to. */
export function atomicArgument<Value extends Atomic>(
  items: Sequence,
  type: SchemaType,
): Value | undefined {
  const value = atomizeOptional(items);
  return value && (convert(value, type) as Value);
}

export function atomicsArgument<Value extends Atomic>(
  items: Sequence,
  type: SchemaType,
): Sequence<Value> {
  return atomize(items).map((value) => convert(value, type) as Value);
}

export function stringArgument(items: Sequence): string | undefined {
  const value = atomizeOptional(items);
  if (value === undefined || isTextual(value)) return value?.value;
  throw mismatch("xs:string", value);
}

export function numericArgument(items: Sequence): NumericAtomic | undefined {
  const value = atomizeOptional(items);
  if (value === undefined || isNumeric(value)) return value;
  if (value.kind === "untypedAtomic")
    return castText(value.value, xsDouble) as NumericAtomic;
  throw mismatch("a number", value);
}

export function doubleArgument(items: Sequence): number | undefined {
  const value = numericArgument(items);
  return value && toDouble(value);
}

export function integerArgument(items: Sequence): number | undefined {
  const value = atomicArgument<DecimalAtomic>(items, xsInteger);
  return value && exactToNumber(value.value);
}
