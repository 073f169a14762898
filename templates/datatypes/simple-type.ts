/** What a value's meaning may depend on, besides its text. */
export interface ValueContext {
  /** The namespace bound to a prefix; for the prefix `""`, the default namespace or `""`. */
  resolvePrefix(prefix: string): string | undefined;
  isUnparsedEntity(name: string): boolean;
  /** By name, the XPath values of the schema's parameters. Without them the defaults hold. */
  readonly parameters?: ReadonlyMap<string, readonly unknown[]> | undefined;
  /** Without them the defaults hold. */
  readonly limits?: { readonly maxXPathSteps: number } | undefined;
}

/** Why a value is invalid. Made once for each facet, since unions meet faults in valid input. */
export interface ValueFault {
  /** The rule, such as `cvc-pattern-valid`. */
  readonly code: string;
  /** Ends a sentence whose subject is the value, given normalized: "must be at most 100". */
  explain(value: string): string;
  readonly expected?: readonly string[];
  /** The schema's own words for the whole error. */
  readonly message?: string | undefined;
}

/**
 * Checks the well-formed UTF-8 in `bytes[start..end)`, whose whitespace is not yet normalized.
 * Leaves the bytes as they are, and allocates nothing for ordinary valid values.
 */
export type Check = (
  bytes: Uint8Array,
  start: number,
  end: number,
  context: ValueContext,
) => ValueFault | undefined;

export type WhiteSpace = "preserve" | "replace" | "collapse";

/** The part that the values of an atomic type play in the document's tables of IDs and entities. */
export type IdRole = "ID" | "IDREF" | "ENTITY";

/** All simple types have this one shape, which keeps the engine's call sites monomorphic. */
export interface SimpleType {
  readonly check: Check;
  /** Whether `check` passes everything, so that the engine need not even collect the text. */
  readonly unconstrained: boolean;
  /** "preserve" for a union, whose members each do their own. */
  readonly whiteSpace: WhiteSpace;
  /**
   * For valid text, not yet normalized: a string that two values share exactly when they are
   * equal or identical, whatever their types.
   */
  readonly key: (text: string, context: ValueContext) => string;
  readonly itemType: SimpleType | undefined;
  readonly memberTypes: readonly SimpleType[] | undefined;
  readonly idRole: IdRole | undefined;
  /** Whether this type, its item type or a member type has an `idRole`. */
  readonly hasIds: boolean;
  /** For a type with `saxon:preprocess`, whose items and members are reached only through this. */
  readonly preprocess?: Preprocess;
}

export interface Preprocess {
  /** The type that judges the rewritten text. */
  readonly type: SimpleType;
  /** Rewrites text from a document. What cannot be rewritten stays as it is. */
  readonly read: (text: string, context: ValueContext) => string;
  /** The way back. Throws a `Refusal` if the result would read as another value. */
  readonly write: (text: string, context: ValueContext) => string;
}
