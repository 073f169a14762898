// The constraints on one attribute declaration, and on one attribute use.
import type { AttributeDeclaration, AttributeUse } from "../model/components.js";
import { expandedNameKey } from "../model/names.js";
import type { RuleContext } from "./context.js";
import { describeDeclaration } from "./descriptions.js";
import { checkNotationUse } from "./notations.js";
import { checkValueConstraint, valuesDiffer } from "./values.js";

/** The expanded name of the attribute that a use declares. */
export function attributeKey({ attributeDeclaration }: AttributeUse): string {
  return expandedNameKey(attributeDeclaration.targetNamespace, attributeDeclaration.name);
}

export function checkAttributeDeclaration(
  attribute: AttributeDeclaration,
  context: RuleContext,
): void {
  const { typeDefinition, valueConstraint } = attribute;
  checkNotationUse(attribute, context);
  if (valueConstraint !== undefined)
    checkValueConstraint("a-props-correct", valueConstraint, attribute, typeDefinition, context);
}

/** Attribute Use Correct (au-props-correct). */
export function checkAttributeUse(use: AttributeUse, context: RuleContext): void {
  const { attributeDeclaration: attribute, valueConstraint: own } = use;
  const { typeDefinition: type, valueConstraint: declared } = attribute;
  if (own === undefined) return;
  const code = attribute.scope === "local" ? "a-props-correct" : "au-props-correct";
  if (
    declared?.variety === "fixed" &&
    (own.variety !== "fixed" ||
      valuesDiffer({ literal: own, type }, { literal: declared, type }, context))
  ) {
    context.diagnostics.error(
      code,
      `${describeDeclaration(attribute)} is declared with the fixed value ` +
        `"${declared.lexicalForm}", so a reference to it cannot give the ${own.variety} value ` +
        `"${own.lexicalForm}"`,
      own.location,
    );
  } else {
    checkValueConstraint(code, own, attribute, type, context);
  }
}
