import type { BuiltSchema } from "../build/built-schema.js";
import type { Diagnostics } from "../model/diagnostics.js";
import { checkTests } from "./assertions.js";
import { checkAttributeGroupRedefinition } from "./attribute-restriction.js";
import { checkAttributeSets } from "./attribute-sets.js";
import { checkAttributeDeclaration, checkAttributeUse } from "./attributes.js";
import { checkComplexType } from "./complex-types.js";
import { checkContentModels } from "./content/check.js";
import type { RuleContext } from "./context.js";
import { typeDescriber } from "./descriptions.js";
import { checkElementDeclaration } from "./elements.js";
import { checkIdentityConstraint } from "./identity-constraints.js";
import { checkSelectors } from "./selectors/check.js";
import { checkSimpleTypes } from "./simple-types.js";

/** Reports every breach of the specification's constraints on schema components. */
export function checkRules(
  built: BuiltSchema,
  diagnostics: Diagnostics,
  generatedType: RuleContext["generatedType"],
): void {
  const { all } = built;
  const context: RuleContext = {
    schema: built.components,
    diagnostics,
    brokenTypes: new Set(),
    describeType: typeDescriber(built),
    generatedType,
  };

  checkTests(all, context);
  // Simple types come next, since the other rules need to know which of them are broken.
  checkSimpleTypes(all.simpleTypes, context);
  for (const attribute of all.attributes) checkAttributeDeclaration(attribute, context);
  for (const use of all.attributeUses) checkAttributeUse(use, context);
  checkAttributeSets(all.attributeGroups, all.complexTypes, context);
  for (const type of all.complexTypes) checkComplexType(type, context);
  for (const element of all.elements) checkElementDeclaration(element, context);
  for (const constraint of built.components.identityConstraintDefinitions)
    checkIdentityConstraint(constraint, context);
  for (const { derived, base } of built.restrictingRedefinitions.attributeGroups)
    checkAttributeGroupRedefinition(derived, base, context);
  checkContentModels(built, context);
  if (!diagnostics.hasErrors) checkSelectors(all.elements, context);
}
