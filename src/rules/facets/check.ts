import { checkPattern } from "../../automata/patterns/compile.js";
import type { SimpleTypeDefinition } from "../../model/components.js";
import type { ExplicitTimezoneFacet, WhiteSpaceFacet } from "../../model/facets.js";
import type { RuleContext } from "../context.js";
import { applicableFacets } from "./applicable.js";
import { checkCountFacets } from "./counts.js";
import { findFacet, rejectFacet, reportWidening, type RestrictionStep } from "./step.js";
import { checkValueFacets } from "./values.js";

const WHITE_SPACE_ORDER = ["preserve", "replace", "collapse"];

/** Checks the facets that `type` adds to those of the type that it restricts. */
export function checkFacets(
  type: SimpleTypeDefinition,
  base: SimpleTypeDefinition,
  context: RuleContext,
): void {
  const given = new Set(type.facets.filter((facet) => !base.facets.includes(facet)));
  const step: RestrictionStep = { type, base, given, context };
  const applicable = applicableFacets(base);
  if (applicable !== undefined) checkApplicability(applicable, step);
  for (const facet of given) {
    if (facet.kind === "pattern") {
      for (const literal of facet.value) {
        if (!checkPattern(literal, context.schema.xsdVersion, context.diagnostics))
          context.brokenTypes.add(type);
      }
    }
    if (facet.kind === "whiteSpace") checkWhiteSpace(facet, step);
    if (facet.kind === "explicitTimezone") checkExplicitTimezone(facet, step);
  }
  checkCountFacets(step);
  if (applicable !== undefined) checkValueFacets(step);
}

function checkApplicability(applicable: readonly string[], step: RestrictionStep): void {
  const { type, base, given, context } = step;
  const offered = applicable.filter(
    (kind) => kind !== "explicitTimezone" || context.schema.xsdVersion === "1.1",
  );
  for (const facet of given) {
    if (
      facet.kind === "assertion" ||
      facet.kind === "preprocess" ||
      applicable.includes(facet.kind)
    )
      continue;
    const message =
      `${context.describeType(type)} cannot have a ${facet.kind} facet: ` +
      `${context.describeType(base)} takes only ${offered.join(", ")}`;
    rejectFacet(step, facet, "cos-applicable-facets", message);
  }
}

function checkWhiteSpace(facet: WhiteSpaceFacet, step: RestrictionStep): void {
  const inherited = findFacet(step.base.facets, "whiteSpace");
  if (inherited === undefined || inherited.value === facet.value) return;
  const allowed = inherited.fixed
    ? [inherited.value]
    : WHITE_SPACE_ORDER.slice(WHITE_SPACE_ORDER.indexOf(inherited.value));
  if (allowed.includes(facet.value)) return;
  const explanation =
    `must be "${allowed.join('" or "')}", since ${step.context.describeType(step.base)} ` +
    `${inherited.fixed ? "fixes" : "has"} "${inherited.value}"`;
  reportWidening(step, facet, facet.value, explanation);
}

function checkExplicitTimezone(facet: ExplicitTimezoneFacet, step: RestrictionStep): void {
  const inherited = findFacet(step.base.facets, "explicitTimezone");
  if (inherited === undefined || inherited.value === facet.value) return;
  if (inherited.value === "optional" && !inherited.fixed) return;
  const explanation = `must be "${inherited.value}", as in ${step.context.describeType(step.base)}`;
  reportWidening(step, facet, facet.value, explanation);
}
