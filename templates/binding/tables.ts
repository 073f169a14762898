// The layout of the tables that map XML to values, for reading and writing alike. They say only
// what the validation tables do not, and their rows have the indexes of the rows there.
import type { ElementDeclaration } from "../engine/components.js";
import type { SchemaTables } from "../engine/tables.js";
import type { Layout } from "../serialize/layouts.js";
import type { Writer } from "../serialize/writer.js";
import type { Codec } from "./codec.js";

export interface BindingTables {
  readonly schema: SchemaTables;
  readonly attributes: readonly ValueForm[];
  readonly types: readonly TypeBindingRow[];
  readonly alternatives?: AlternativeTables;
}

/** For a schema with type alternatives. */
export interface AlternativeTables {
  /** By element: the types that give it a typed value, also where its declared type is `xs:anyType`. */
  readonly variants: Readonly<Record<number, readonly number[]>>;
  readonly settleType: (
    writer: Writer,
    element: ElementDeclaration,
    named: Layout | undefined,
    attributes: string,
    nil: boolean,
  ) => [named: Layout | undefined, attributes: string];
}

/**
 * "code" is a string from an enumeration of strings. "integer", "decimal" and "float" (also for
 * `xs:double`) are numbers, the first two without an exponent and with all their digits.
 */
export type AtomicKind =
  "string" | "code" | "boolean" | "bigint" | "integer" | "decimal" | "float";

/** What a simple type's text becomes. Items and members are in the order of the type's own. */
export type ValueForm =
  | AtomicKind
  | Codec
  | { readonly list: ValueForm }
  | { readonly union: readonly ValueForm[] }
  /** An enumeration whose values have other spellings too, which all read as these. */
  | {
      readonly literals: readonly (string | number)[];
      readonly of: AtomicKind;
    };

/** How many entries a property has: one, at most one, any number, at least one. */
export type Occurrence = "1" | "?" | "*" | "+";

export type PropertyRow = readonly [
  name: string,
  occurrence: Occurrence,
  /** Plain values of elements with one name, or else nodes and wildcards' elements. */
  holds: "values" | "nodes",
  /** In the content model. */
  positions: readonly number[],
];

export interface TypeBindingRow {
  /** For a simple type, and for simple content. */
  readonly value?: ValueForm;
  /**
   * The properties for children, in the order in which they are written. A string abbreviates one
   * property for each of its characters, an `Occurrence`: it holds the values of the element at
   * the first position after all those so far, and has that element's name.
   */
  readonly children?: readonly (string | PropertyRow)[];
  /** By index, the children and attributes that do not go by their local names here. */
  readonly elementNames?: Readonly<Record<number, string>>;
  readonly attributeNames?: Readonly<Record<number, string>>;
  /** The type's name in `$type` and `$xsi`, if that is not its local name. */
  readonly tag?: string;
}
