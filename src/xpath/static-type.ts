// What is known of a value before any document is: enough to leave out needless work.
import type { SequenceTypeName } from "./signature.js";
import type { Axis } from "./syntax.js";

/** "other" is any atomic value that is not a number. */
export type ItemClass = "item" | "node" | "atomic" | "numeric" | "other";

/**
 * From the weakest to the strongest: nothing is known; nodes in document order, each once; such
 * nodes, none of which contains another; at most one item.
 */
const SHAPES = ["any", "ordered", "disjoint", "single"] as const;

export interface StaticType {
  readonly items: ItemClass;
  readonly shape: (typeof SHAPES)[number];
}

export function single(items: ItemClass): StaticType {
  return { items, shape: "single" };
}

export function isAtomic({ items }: StaticType): boolean {
  return items !== "item" && items !== "node";
}

export function mayBeNumeric({ items }: StaticType): boolean {
  return items !== "node" && items !== "other";
}

/** The type of a value that has one of two types. */
export function either(a: StaticType, b: StaticType): StaticType {
  const common = isAtomic(a) && isAtomic(b) ? "atomic" : "item";
  const shape = SHAPES.find((name) => name === a.shape || name === b.shape)!;
  return { items: a.items === b.items ? a.items : common, shape };
}

const NUMERIC_TYPE = /^(?:decimal|float|double|.*(?:integer|long|int|short|byte))$/i;

/** For the local name of a built-in atomic type. */
export function classOfAtomicType(localName: string): ItemClass {
  if (localName === "anyAtomicType") return "atomic";
  return NUMERIC_TYPE.test(localName) ? "numeric" : "other";
}

export function splitSequenceType(name: SequenceTypeName): [itemType: string, occurrence: string] {
  return /[?*+]$/.test(name) ? [name.slice(0, -1), name.slice(-1)] : [name, ""];
}

export function declaredType(name: SequenceTypeName): StaticType {
  const [itemType, occurrence] = splitSequenceType(name);
  const shape = occurrence === "" || occurrence === "?" ? "single" : "any";
  if (itemType.startsWith("xs:")) return { items: classOfAtomicType(itemType.slice(3)), shape };
  if (itemType === "numeric") return { items: itemType, shape };
  return { items: itemType === "item()" ? "item" : "node", shape };
}

/** The shape of what a step selects from one node. */
export function shapeOfAxis(axis: Axis): StaticType["shape"] {
  if (axis === "self" || axis === "parent") return "single";
  const isDisjoint = axis === "child" || axis === "attribute" || axis.endsWith("-sibling");
  return isDisjoint ? "disjoint" : "ordered";
}

/** Whether the axis stays within the node that it starts from. */
export function leadsInward(axis: Axis): boolean {
  return ["child", "attribute", "self", "descendant", "descendant-or-self"].includes(axis);
}
