import type * as runtime from "../../templates/index.js";

/** `numeric` is any of the four numeric types; an untyped argument becomes an `xs:double`. */
export type ItemTypeName = "item()" | "node()" | "element()" | "numeric" | `xs:${string}`;

/**
 * A sequence type as Functions and Operators writes it. It also says how the value travels in
 * JavaScript, as an argument and as a result:
 *
 * - with `*` or `+`, as a `Sequence`;
 * - without an indicator, as the item itself, and with `?`, as the item or `undefined`;
 * - but a single or optional `xs:string` is a `string`, an `xs:boolean` a `boolean`, and an
 *   `xs:double` or `xs:integer` a `number`.
 *
 * The emitter applies the function conversion rules, so an implementation checks no types.
 */
export type SequenceTypeName = `${ItemTypeName}${"" | "?" | "*" | "+"}`;

export interface Signature {
  readonly parameters: readonly SequenceTypeName[];
  readonly result: SequenceTypeName;
  /** The implementation. Without one, src/emit/xpath writes the call in place. */
  readonly symbol?: keyof typeof runtime;
  /** How many arguments a call must have; by default, all. Those left out are not passed. */
  readonly required?: number;
  /** The last parameter repeats. */
  readonly variadic?: true;
  /** What stands for the last argument when a call leaves it out. */
  readonly implicit?: "." | "string(.)";
  /** The second argument and the optional last are a pattern and its flags: one `Regex` is passed. */
  readonly takesRegex?: true;
  /** Passed before the arguments: the `DynamicContext`, or the static base URI if there is one. */
  readonly needs?: "context" | "baseUri";
}
