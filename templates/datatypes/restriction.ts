import type { Pattern } from "../patterns/pattern.js";
import { type EnumerationFacets, withEnumeration } from "./enumeration.js";
import type {
  Check,
  IdRole,
  SimpleType,
  ValueFault,
  WhiteSpace,
} from "./simple-type.js";
import { normalizing } from "./white-space.js";

/** The patterns of one derivation step, as written and as one automaton. */
export interface PatternFacet {
  readonly source: readonly string[];
  readonly matches: Pattern;
  readonly message?: string;
}

/** The facets that every type takes. */
export interface Facets extends EnumerationFacets {
  readonly patterns?: readonly PatternFacet[];
}

/** For the constructors of the types on which the versions differ. The default is "1.1". */
export interface VersionOption {
  readonly xsdVersion?: "1.0" | "1.1";
}

/** What a family of types knows of its values. Its `check` leaves out the common `Facets`. */
export interface Datatype {
  readonly check: Check;
  /** Each primitive starts its keys with a character of its own. */
  readonly key: SimpleType["key"];
  /** The default is "collapse". */
  readonly whiteSpace?: WhiteSpace;
  /** Whether the values are the normalized strings themselves. */
  readonly textual?: boolean;
  readonly itemType?: SimpleType;
  readonly memberTypes?: readonly SimpleType[];
  readonly idRole?: IdRole | undefined;
}

/** The check that passes everything. */
export const anyValue: Check = () => undefined;

export function both(first: Check, second: Check): Check {
  if (first === anyValue) return second;
  if (second === anyValue) return first;
  return (bytes, start, end, context) =>
    first(bytes, start, end, context) ?? second(bytes, start, end, context);
}

function patternCheck({ source, matches, message }: PatternFacet): Check {
  const fault: ValueFault = {
    code: "cvc-pattern-valid",
    message,
    // Escaping a pattern's backslashes would make it another pattern.
    explain: () =>
      `must match the pattern "${source.join('" or "').replace(/\p{Cc}/gu, escape)}"`,
  };
  return (bytes, start, end) =>
    matches(bytes, start, end) ? undefined : fault;
}

function escape(character: string): string {
  return `&#${character.charCodeAt(0)};`;
}

/** Matches a value, normalized as `whiteSpace` says, against the patterns of every step. */
export function patternsCheck(
  patterns: Facets["patterns"],
  whiteSpace: WhiteSpace,
): Check {
  if (patterns === undefined) return anyValue;
  return normalizing(
    whiteSpace,
    patterns.map(patternCheck).reduce(both, anyValue),
  );
}

/** Makes a simple type from a datatype and the common facets. */
export function restrict(facets: Facets, datatype: Datatype): SimpleType {
  const {
    key,
    whiteSpace = "collapse",
    itemType,
    memberTypes,
    idRole,
  } = datatype;
  const check = withEnumeration(
    facets,
    both(datatype.check, patternsCheck(facets.patterns, whiteSpace)),
    key,
    datatype.textual ? whiteSpace : undefined,
  );
  return {
    check,
    unconstrained: check === anyValue,
    whiteSpace,
    key,
    itemType,
    memberTypes,
    idRole,
    hasIds:
      itemType?.hasIds ??
      memberTypes?.some(({ hasIds }) => hasIds) ??
      idRole !== undefined,
  };
}
