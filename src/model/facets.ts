import type { Assertion, CustomMessage, XPathExpression } from "./assertions.js";
import type { Component, Literal } from "./source.js";

export interface CountFacet extends Component, CustomMessage {
  readonly kind: "length" | "minLength" | "maxLength" | "totalDigits" | "fractionDigits";
  readonly value: number;
  readonly fixed: boolean;
}

export interface BoundFacet extends Component, CustomMessage {
  readonly kind: "minInclusive" | "minExclusive" | "maxInclusive" | "maxExclusive";
  readonly value: Literal;
  readonly fixed: boolean;
}

export interface WhiteSpaceFacet extends Component, CustomMessage {
  readonly kind: "whiteSpace";
  readonly value: "preserve" | "replace" | "collapse";
  readonly fixed: boolean;
}

export interface ExplicitTimezoneFacet extends Component, CustomMessage {
  readonly kind: "explicitTimezone";
  readonly value: "optional" | "required" | "prohibited";
  readonly fixed: boolean;
}

/** The patterns of one derivation step, of which a value must match any one. */
export interface PatternFacet extends Component, CustomMessage {
  readonly kind: "pattern";
  readonly value: readonly Literal[];
}

export interface EnumerationFacet extends Component, CustomMessage {
  readonly kind: "enumeration";
  readonly value: readonly (Literal & Component)[];
}

/** The assertions of one derivation step, all of which a value must satisfy. */
export interface AssertionFacet extends Component {
  readonly kind: "assertion";
  readonly value: readonly Assertion[];
}

/** A `saxon:preprocess`, which rewrites a value before it is checked. */
export interface PreprocessFacet extends Component, CustomMessage {
  readonly kind: "preprocess";
  /** The action: an expression over `$value`. */
  readonly value: XPathExpression;
  readonly reverse: XPathExpression | undefined;
}

export type Facet =
  | CountFacet
  | BoundFacet
  | WhiteSpaceFacet
  | ExplicitTimezoneFacet
  | PatternFacet
  | EnumerationFacet
  | AssertionFacet
  | PreprocessFacet;

const CUMULATIVE: readonly Facet["kind"][] = ["pattern", "assertion", "preprocess"];

/** The facets in effect after a restriction. Those that do not add up replace their kind. */
export function restrictFacets(inherited: readonly Facet[], own: readonly Facet[]): Facet[] {
  const kept = inherited.filter(
    ({ kind }) => CUMULATIVE.includes(kind) || !own.some((facet) => facet.kind === kind),
  );
  return [...kept, ...own];
}

/** The assertions of all derivation steps, those of the base first. */
export function facetAssertions(facets: readonly Facet[]): Assertion[] {
  return facets.flatMap((facet) => (facet.kind === "assertion" ? facet.value : []));
}

/** In the order in which they apply: that of the most derived type first. */
export function preprocessFacets(facets: readonly Facet[]): PreprocessFacet[] {
  return facets.filter((facet) => facet.kind === "preprocess").reverse();
}
