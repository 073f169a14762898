// The facets whose values count characters, items or digits.
import type { TypeDefinition } from "../../model/components.js";
import type { CountFacet } from "../../model/facets.js";
import {
  findFacet,
  rejectFacet,
  reportWidening,
  type RestrictionStep,
  soundFacet,
} from "./step.js";

type Kind = CountFacet["kind"];

const KINDS: readonly Kind[] = [
  "length",
  "minLength",
  "maxLength",
  "totalDigits",
  "fractionDigits",
];

/** Pairs of which the first must not exceed the second, and the rule that says so. */
const ORDERED_PAIRS: readonly (readonly [Kind, Kind, string])[] = [
  ["minLength", "length", "length-minLength-maxLength"],
  ["length", "maxLength", "length-minLength-maxLength"],
  ["minLength", "maxLength", "minLength-less-than-equal-to-maxLength"],
  ["fractionDigits", "totalDigits", "fractionDigits-totalDigits"],
];

export function checkCountFacets(step: RestrictionStep): void {
  for (const kind of KINDS) {
    const facet = findFacet(step.given, kind);
    if (facet !== undefined) checkAgainstBase(facet, step);
  }
  for (const [lower, upper, code] of ORDERED_PAIRS) checkOrder(lower, upper, code, step);
  checkBesideLength("minLength", step);
  checkBesideLength("maxLength", step);
}

function checkAgainstBase(facet: CountFacet, step: RestrictionStep): void {
  const { kind, value } = facet;
  const inherited = findFacet(step.base.facets, kind);
  if (inherited === undefined || inherited.value === value) return;
  const report = (requirement: string, verb: string): void => {
    const explanation = `must be ${requirement}, which ${step.context.describeType(step.base)} ${verb}`;
    reportWidening(step, facet, value, explanation);
  };
  if (inherited.fixed || kind === "length") report(`${inherited.value}`, "fixes");
  else if (kind === "minLength" && value < inherited.value)
    report(`at least ${inherited.value}`, "requires");
  else if (kind !== "minLength" && value > inherited.value)
    report(`at most ${inherited.value}`, "allows");
}

function checkOrder(lowerKind: Kind, upperKind: Kind, code: string, step: RestrictionStep): void {
  const lower = soundFacet(step, lowerKind);
  const upper = soundFacet(step, upperKind);
  if (lower === undefined || upper === undefined || lower.value <= upper.value) return;
  const culprit = [lower, upper].find((facet) => step.given.has(facet));
  if (culprit === undefined) return;
  const message =
    `${lowerKind} "${lower.value}" of ${step.context.describeType(step.type)} ` +
    `must be at most its ${upperKind}, "${upper.value}"`;
  rejectFacet(step, culprit, code, message);
}

/** A limit may stand beside `length` only if an ancestor without a length had the same limit. */
function checkBesideLength(kind: "minLength" | "maxLength", step: RestrictionStep): void {
  const limit = findFacet(step.given, kind);
  if (limit === undefined || soundFacet(step, "length") === undefined) return;
  let ancestor: TypeDefinition | undefined = step.base;
  for (; ancestor?.kind === "simpleType"; ancestor = ancestor.baseTypeDefinition) {
    const { facets } = ancestor;
    if (findFacet(facets, kind)?.value === limit.value && !findFacet(facets, "length")) return;
  }
  const message = `${step.context.describeType(step.type)} has a length, so it cannot also set ${kind}`;
  rejectFacet(step, limit, "length-minLength-maxLength", message);
}
