// XPath Valid, for the tests of assertions (as-props-correct) and alternatives (ta-props-correct).
import type { ComponentInventory } from "../build/built-schema.js";
import { facetAssertions, preprocessFacets } from "../model/facets.js";
import { checkParameterType, checkXPath } from "../xpath/check.js";
import type { RuleContext } from "./context.js";

export function checkTests(all: ComponentInventory, { schema, diagnostics }: RuleContext): void {
  for (const { as, select } of schema.parameters ?? []) {
    checkParameterType(as, diagnostics);
    if (select) checkXPath(select, [], diagnostics);
  }
  for (const facet of new Set(all.simpleTypes.flatMap(({ facets }) => preprocessFacets(facets)))) {
    checkXPath(facet.value, ["value"], diagnostics);
    if (facet.reverse) checkXPath(facet.reverse, ["value"], diagnostics);
  }
  const assertions = new Set([
    ...all.simpleTypes.flatMap(({ facets }) => facetAssertions(facets)),
    ...all.complexTypes.flatMap((type) => type.assertions),
  ]);
  for (const { test } of assertions) checkXPath(test, ["value"], diagnostics);
  for (const { typeTable } of all.elements)
    for (const { test } of typeTable?.alternatives ?? []) checkXPath(test!, [], diagnostics);
}
