// XPath Valid, for the tests of assertions (as-props-correct) and alternatives (ta-props-correct).
import type { ComponentInventory } from "../build/built-schema.js";
import { facetAssertions } from "../model/facets.js";
import { checkXPath } from "../xpath/check.js";
import type { RuleContext } from "./context.js";

export function checkTests(all: ComponentInventory, { diagnostics }: RuleContext): void {
  const assertions = new Set([
    ...all.simpleTypes.flatMap(({ facets }) => facetAssertions(facets)),
    ...all.complexTypes.flatMap((type) => type.assertions),
  ]);
  for (const { test } of assertions) checkXPath(test, ["value"], diagnostics);
  for (const { typeTable } of all.elements)
    for (const { test } of typeTable?.alternatives ?? []) checkXPath(test!, [], diagnostics);
}
