// The layout of a schema's tables, for the compiler that writes them and the engine that reads
// them. Rows refer to namespaces, elements, attributes, wildcards and types by index.
import type { ContentTable } from "../content/automaton.js";
import type { SimpleType } from "../datatypes/simple-type.js";
import type { LocationHints } from "./location-hints.js";
import type { Extension } from "./observer.js";
import type { ParameterBinder } from "./parameters.js";
import type { TypeTables } from "./type-selection.js";
import type { Wildcard } from "./wildcard.js";

/** Goes up with every change that an older runtime would misread. */
export const TABLE_FORMAT = 2;

export interface SchemaTables {
  readonly format: number;
  readonly xsdVersion: "1.0" | "1.1";
  /** Whether the elements with `ROOT` are the only document elements, even with an `xsi:type`. */
  readonly closedRoots: boolean;
  /** The first is no namespace. */
  readonly namespaces: readonly (readonly [uri: string, prefix: string])[];
  readonly elements: readonly ElementRow[];
  readonly attributes: readonly AttributeRow[];
  readonly wildcards: readonly Wildcard[];
  /** The first is `xs:anyType`. */
  readonly types: readonly TypeRow[];
  readonly extensions: readonly Extension[];
  /** If an element has type alternatives. */
  readonly typeTables?: TypeTables | undefined;
  /** If the schema declares parameters. */
  readonly parameters?: ParameterBinder | undefined;
  /** In XSD 1.0, which alone has rules for them. */
  readonly locationHints?: typeof LocationHints | undefined;
}

// Flags. The lowest two bits are the derivation methods that an element or a type blocks.
export const BLOCKED_METHODS = 3;
export const GLOBAL = 4;
export const ABSTRACT = 8;
/** For an element. */
export const NILLABLE = 16;
/** For an element that may be the document element. */
export const ROOT = 32;
/** For a root whose local name is not unique. */
export const PREFIXED = 64;
/** For an attribute. */
export const REQUIRED = 16;
export const INHERITABLE = 32;
/** For a type. */
export const COMPLEX = 16;
export const BY_EXTENSION = 32;
export const MIXED = 64;
/** For a type that depends on a missing component. */
export const INCOMPLETE = 128;
/** For a named type whose local name is not unique. */
export const PREFIXED_TYPE = 256;
/** For a type whose elements the observers hear of: it has assertions, or inheritable attributes. */
export const OBSERVED = 1024;
/** For an element with a type table. */
export const HAS_ALTERNATIVES = 2048;

export interface ValueRow {
  readonly text: string;
  readonly fixed?: boolean;
  /** For an element in XSD 1.0: the canonical form, if the text is another. */
  readonly canonical?: string;
  /** For a type that can hold a QName: the bindings of the prefixes in the text. */
  readonly namespaces?: readonly (readonly [prefix: string, uri: string])[];
}

export type ElementRow = readonly [
  localName: string,
  namespace: number,
  type: number,
  flags: number,
  details?: {
    readonly value?: ValueRow;
    readonly substitutionGroup?: readonly number[];
    readonly identityConstraints?: readonly number[];
  },
];

export type AttributeRow = readonly [
  localName: string,
  namespace: number,
  type: SimpleType,
  flags: number,
  value?: ValueRow,
];

/** The terms by position: the index of an element, or `~index` of a wildcard. */
export type ContentRow = readonly [
  automaton: ContentTable,
  terms: readonly number[],
];

/** A row that ends after its flags has the content and the attributes of its base. */
export type TypeRow = readonly [
  /** Empty for an anonymous type, and for a name that `withTypeNames` will supply. */
  localName: string,
  namespace: number,
  /** -1 for `xs:anyType`. */
  base: number,
  flags: number,
  /** Null for empty content. */
  content?: SimpleType | ContentRow | null,
  attributes?: readonly number[],
  details?: {
    readonly attributeWildcard?: number;
    /** The members that `xsi:type` may name in place of a union. */
    readonly members?: readonly number[];
    /** The component that the schema lacks for this type. */
    readonly missing?: string;
  },
];
