// The facets whose values are values of the base type: enumerations and bounds.
import { checkLiteral, compareLiterals } from "../../datatypes/literals.js";
import { builtInType, isBuiltIn } from "../../model/built-in-types.js";
import type { SimpleTypeDefinition } from "../../model/components.js";
import type { BoundFacet, Facet } from "../../model/facets.js";
import type { Literal } from "../../model/source.js";
import { canJudgeValues } from "../context.js";
import { explainInvalidValue } from "../values.js";
import {
  findFacet,
  rejectFacet,
  reportWidening,
  type RestrictionStep,
  soundFacet,
} from "./step.js";

type Kind = BoundFacet["kind"];

const KINDS: readonly Kind[] = ["minInclusive", "minExclusive", "maxInclusive", "maxExclusive"];

/** A lower and an upper bound, whether they may be equal, and the rule that orders them. */
const ORDERED_PAIRS: readonly (readonly [Kind, Kind, boolean, string])[] = [
  ["minInclusive", "maxInclusive", true, "minInclusive-less-than-equal-to-maxInclusive"],
  ["minExclusive", "maxExclusive", true, "minExclusive-less-than-equal-to-maxExclusive"],
  ["minInclusive", "maxExclusive", false, "minInclusive-less-than-maxExclusive"],
  ["minExclusive", "maxInclusive", false, "minExclusive-less-than-maxInclusive"],
];

export function checkValueFacets(step: RestrictionStep): void {
  if (!canJudgeValues(step.base, step.context)) return;
  const enumeration = findFacet(step.given, "enumeration");
  for (const literal of enumeration?.value ?? []) checkInBase(enumeration!, literal, step);

  for (const kind of KINDS) {
    const facet = findFacet(step.given, kind);
    if (facet !== undefined) checkBound(facet, step);
  }
  checkRivals("minInclusive", "minExclusive", step);
  checkRivals("maxInclusive", "maxExclusive", step);
  // An empty range is one fault, however many of the bounds in effect cross.
  for (const pair of ORDERED_PAIRS) if (!checkOrder(pair, step)) break;
}

/** The built-in type, list or union that a chain of restrictions starts from. */
function originOf(type: SimpleTypeDefinition): SimpleTypeDefinition {
  let origin = type;
  while (!isBuiltIn(origin)) {
    const base = origin.baseTypeDefinition;
    if (base?.kind !== "simpleType" || base.variety === undefined) break;
    origin = base;
  }
  return origin;
}

/** A value that only the schema's own facets exclude still has a meaning, so it is tolerable. */
function checkInBase(facet: Facet, literal: Literal, step: RestrictionStep): void {
  const { type, base, context } = step;
  const explanation = explainInvalidValue(literal, base, context, "rewritten");
  if (explanation === undefined) return;
  // So is the name of a notation that is missing.
  const origin =
    base.primitiveTypeDefinition?.name === "NOTATION"
      ? builtInType("QName", context.schema.xsdVersion)
      : originOf(base);
  const isMeaningful = checkLiteral(origin, literal, context.schema) === undefined;
  context.diagnostics[isMeaningful ? "tolerable" : "error"](
    `${facet.kind}-valid-restriction`,
    `${facet.kind} "${literal.lexicalForm}" of ${context.describeType(type)} ${explanation}`,
    literal.location,
  );
  if (!isMeaningful) context.brokenTypes.add(type);
  step.given.delete(facet);
}

/** Negative, zero or positive, and NaN for values that have no order. */
function compareBounds(a: BoundFacet, b: BoundFacet, { base, context }: RestrictionStep): number {
  return compareLiterals(base.primitiveTypeDefinition!, a.value, b.value, context.schema) ?? NaN;
}

function checkBound(facet: BoundFacet, step: RestrictionStep): void {
  const inherited = findFacet(step.base.facets, facet.kind);
  if (inherited !== undefined && repeatsExclusiveBound(facet, inherited, step)) return;
  checkInBase(facet, facet.value, step);
  if (step.given.has(facet) && inherited?.fixed && compareBounds(facet, inherited, step) !== 0) {
    const explanation = `must be "${inherited.value.lexicalForm}", which ${step.context.describeType(step.base)} fixes`;
    reportWidening(step, facet, facet.value.lexicalForm, explanation);
  }
}

/** An exclusive bound is no value of the base, yet may be given again while it is the tightest. */
function repeatsExclusiveBound(
  facet: BoundFacet,
  inherited: BoundFacet,
  step: RestrictionStep,
): boolean {
  const { base, context } = step;
  if (facet.kind !== "minExclusive" && facet.kind !== "maxExclusive") return false;
  if (checkLiteral(originOf(base), facet.value, context.schema) !== undefined) return false;
  if (compareBounds(facet, inherited, step) !== 0) return false;
  const isLower = facet.kind === "minExclusive";
  const inclusive = findFacet(base.facets, isLower ? "minInclusive" : "maxInclusive");
  if (inclusive === undefined) return true;
  const order = compareBounds(facet, inclusive, step);
  return isLower ? order >= 0 : order <= 0;
}

function checkRivals(inclusive: Kind, exclusive: Kind, step: RestrictionStep): void {
  const facet = findFacet(step.given, exclusive);
  if (facet === undefined || findFacet(step.given, inclusive) === undefined) return;
  const message = `${step.context.describeType(step.type)} may set ${inclusive} or ${exclusive}, but not both`;
  rejectFacet(step, facet, `${inclusive}-${exclusive}`, message);
}

/** Returns whether the bounds are in order. */
function checkOrder(
  [lowerKind, upperKind, mayBeEqual, code]: (typeof ORDERED_PAIRS)[number],
  step: RestrictionStep,
): boolean {
  const lower = soundFacet(step, lowerKind);
  const upper = soundFacet(step, upperKind);
  if (lower === undefined || upper === undefined) return true;
  const culprit = [lower, upper].find((facet) => step.given.has(facet));
  if (culprit === undefined) return true;
  const order = compareBounds(lower, upper, step);
  const cross = order > 0 || (order === 0 && !mayBeEqual);
  if (cross) {
    const message =
      `${lowerKind} "${lower.value.lexicalForm}" of ${step.context.describeType(step.type)} must be ` +
      `${mayBeEqual ? "at most" : "less than"} its ${upperKind}, "${upper.value.lexicalForm}"`;
    rejectFacet(step, culprit, code, message);
  }
  return !cross;
}
