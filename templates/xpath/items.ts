// The data model of XPath 2.0. `kind` tells all items apart, nodes and atomic values alike.
import type { NamespaceBinding } from "../xml/names.js";
import type { DateTime } from "../datatypes/date-time-value.js";
import type { SimpleType, ValueContext } from "../datatypes/simple-type.js";
import type { Exact } from "./exact.js";

export type Item = XPathNode | Atomic;

/** Never changed once it is made, so sequences are shared freely. */
export type Sequence<Member extends Item = Item> = readonly Member[];

export const EMPTY: readonly never[] = [];

export interface AtomicOf<Kind extends string, Value> {
  /** The primitive type. Integers are "decimal", and all durations are "duration". */
  readonly kind: Kind;
  readonly type: SchemaType;
  readonly value: Value;
}

export type DateTimeKind =
  | "dateTime"
  | "date"
  | "time"
  | "gYearMonth"
  | "gYear"
  | "gMonthDay"
  | "gMonth"
  | "gDay";

/** Neither part has the opposite sign of the other. */
export interface SignedDuration {
  readonly months: Exact;
  readonly seconds: Exact;
}

/** An absent namespace or prefix is "". */
export interface QualifiedName {
  readonly namespace: string;
  readonly localName: string;
  readonly prefix: string;
}

export type StringAtomic = AtomicOf<
  "string" | "untypedAtomic" | "anyURI",
  string
>;
export type BooleanAtomic = AtomicOf<"boolean", boolean>;
export type DecimalAtomic = AtomicOf<"decimal", Exact>;
export type FloatingAtomic = AtomicOf<"float" | "double", number>;
export type NumericAtomic = DecimalAtomic | FloatingAtomic;
export type DurationAtomic = AtomicOf<"duration", SignedDuration>;
/** The hour is never 24. */
export type DateTimeAtomic = AtomicOf<DateTimeKind, DateTime>;
/** The value is the canonical form. */
export type BinaryAtomic = AtomicOf<"hexBinary" | "base64Binary", string>;
export type QNameAtomic = AtomicOf<"QName" | "NOTATION", QualifiedName>;

export type Atomic =
  | StringAtomic
  | BooleanAtomic
  | NumericAtomic
  | DurationAtomic
  | DateTimeAtomic
  | BinaryAtomic
  | QNameAtomic;

/**
 * What a primitive type knows of its values. A bundle holds only those of the types it names. The
 * two ordered durations count as primitive, as they do in the casting table.
 */
export interface Primitive<Value = Atomic["value"]> {
  readonly kind: Atomic["kind"];
  /** Whether `lt` and `gt` apply. */
  readonly ordered: boolean;
  /** For valid, normalized text. */
  parse(text: string, context: ValueContext): Value;
  /** As a cast to `xs:string` gives it. */
  format(value: Value): string;
  /** Negative, zero or positive; NaN for unequal values that have no order. */
  compare(a: Value, b: Value): number;
}

/** A type annotation. Each type of a schema is one object, so types compare by identity. */
export interface SchemaType {
  /** For messages. */
  readonly name: string;
  readonly base: SchemaType | undefined;
  /** For an atomic type. */
  readonly primitive: Primitive | undefined;
  /** Checks text against a simple type. */
  readonly simpleType: SimpleType | undefined;
  readonly itemType: SchemaType | undefined;
  readonly memberTypes: readonly SchemaType[] | undefined;
  /** For a complex type. */
  readonly content: SchemaType | "empty" | "element-only" | "mixed" | undefined;
}

/** All kinds of node have this one shape. A node without a name has "" for each part of it. */
export interface XPathNode extends QualifiedName {
  readonly kind: "document" | "element" | "attribute" | "text";
  /** Rises in document order. */
  readonly order: number;
  parent: XPathNode | undefined;
  firstChild: XPathNode | undefined;
  /** The next sibling; for an attribute, the next attribute. */
  next: XPathNode | undefined;
  firstAttribute: XPathNode | undefined;
  /** The string value of an attribute or a text node. */
  text: string;
  /** Undefined for `xs:untyped` and `xs:untypedAtomic`. */
  type: SchemaType | undefined;
  nilled: boolean;
  readonly namespaces: NamespaceBinding | undefined;
  /** Kept by `typedValue`. Whoever changes `type` afterwards clears it. */
  typedValue: Sequence<Atomic> | undefined;
}

export function isNode(item: Item): item is XPathNode {
  return "order" in item;
}

export function isNumeric(item: Item): item is NumericAtomic {
  return (
    item.kind === "decimal" || item.kind === "double" || item.kind === "float"
  );
}

/** Whether it is a string, or is promoted or cast to one where a string is wanted. */
export function isTextual(item: Item): item is StringAtomic {
  return (
    item.kind === "string" ||
    item.kind === "untypedAtomic" ||
    item.kind === "anyURI"
  );
}

/** Up to this length, a range is an ordinary array. */
export const LONGEST_PLAIN_RANGE = 256;

/** Whether these are consecutive integers that are made only as they are read. */
export function isLongRange(sequence: Sequence): boolean {
  return sequence.length > LONGEST_PLAIN_RANGE && "longRange" in sequence;
}
