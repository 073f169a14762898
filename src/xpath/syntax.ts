// The syntax tree of XPath 2.0, with prefixes resolved and abbreviations written out.
import type { ExpandedName } from "../model/names.js";

export interface Name extends ExpandedName {
  /** With its prefix. */
  readonly written: string;
  readonly offset: number;
}

export const FORWARD_AXES = [
  "child",
  "descendant",
  "attribute",
  "self",
  "descendant-or-self",
  "following-sibling",
  "following",
] as const;

export const REVERSE_AXES = [
  "parent",
  "ancestor",
  "preceding-sibling",
  "preceding",
  "ancestor-or-self",
] as const;

export type Axis = (typeof FORWARD_AXES)[number] | (typeof REVERSE_AXES)[number];

/** A name test is the kind test of its axis's principal kind. A missing part is a wildcard. */
export interface NamedTest {
  readonly kind: "element" | "attribute";
  readonly namespace?: string | undefined;
  readonly localName?: string | undefined;
  readonly type?: Name;
  readonly nillable?: boolean;
}

export type ItemTest =
  | NamedTest
  | { readonly kind: "item" | "node" | "text" | "comment" | "processing-instruction" }
  | { readonly kind: "document-node"; readonly element: ItemTest | undefined }
  | { readonly kind: "schema-element" | "schema-attribute"; readonly name: Name }
  | { readonly kind: "atomic"; readonly type: Name };

export type Occurrence = "" | "?" | "*" | "+";

export interface SequenceType {
  /** Undefined for `empty-sequence()`. */
  readonly test: ItemTest | undefined;
  readonly occurrence: Occurrence;
}

export type Comparison = "eq" | "ne" | "lt" | "le" | "gt" | "ge";
export type ArithmeticOperator = "+" | "-" | "*" | "div" | "idiv" | "mod";

interface Operands {
  readonly left: Expression;
  readonly right: Expression;
}

/** Several `in` clauses are nested expressions. */
interface Binding {
  readonly variable: Name;
  readonly sequence: Expression;
  readonly body: Expression;
}

/** What each kind of expression has besides its kind and its offset. */
interface Parts {
  literal: { type: "string" | "integer" | "decimal" | "double"; text: string };
  variable: { name: Name };
  contextItem: unknown;
  /** A leading slash. */
  root: unknown;
  sequence: { items: readonly Expression[] };
  for: Binding;
  quantified: Binding & { quantifier: "some" | "every" };
  if: { condition: Expression; consequent: Expression; alternative: Expression };
  logical: { operator: "and" | "or"; operands: readonly Expression[] };
  comparison: Operands & { operator: Comparison; general: boolean };
  nodeComparison: Operands & { operator: "is" | "<<" | ">>" };
  range: Operands;
  arithmetic: Operands & { operator: ArithmeticOperator };
  combination: Operands & { operator: "union" | "intersect" | "except" };
  unary: { negative: boolean; operand: Expression };
  instance: { operand: Expression; type: SequenceType };
  treat: { operand: Expression; type: SequenceType };
  castable: { operand: Expression; type: Name; optional: boolean };
  /** A call of a constructor function too. */
  cast: { operand: Expression; type: Name; optional: boolean };
  path: Operands;
  step: { axis: Axis; test: ItemTest; predicates: readonly Expression[] };
  filter: { operand: Expression; predicate: Expression };
  call: { name: Name; arguments: readonly Expression[] };
}

export type Expression<Kind extends keyof Parts = keyof Parts> = {
  [One in Kind]: { readonly kind: One; readonly offset: number } & Readonly<Parts[One]>;
}[Kind];

export function stringLiteralOf(expression: Expression | undefined): string | undefined {
  return expression?.kind === "literal" && expression.type === "string"
    ? expression.text
    : undefined;
}
