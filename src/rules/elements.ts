// Element Declaration Properties Correct (e-props-correct).
import { excessSize } from "../automata/content/size.js";
import type { ElementDeclaration, Particle, ValueConstraint } from "../model/components.js";
import { isDerivedFrom } from "../model/derivation.js";
import { isEmptiable } from "../model/particles.js";
import type { RuleContext } from "./context.js";
import { describeDeclaration } from "./descriptions.js";
import { checkNotationUse } from "./notations.js";
import { checkTypeTable } from "./type-alternatives.js";
import { checkValueConstraint } from "./values.js";

export function checkElementDeclaration(element: ElementDeclaration, context: RuleContext): void {
  if (element.typeDefinition.missing !== undefined) return;
  checkNotationUse(element, context);
  checkTypeTable(element, context);
  if (element.valueConstraint !== undefined)
    checkElementDefault(element, element.valueConstraint, context);
  for (const head of element.substitutionGroupAffiliations)
    checkAffiliation(element, head, context);
}

/** Element Default Valid (cos-valid-default). */
function checkElementDefault(
  element: ElementDeclaration,
  constraint: ValueConstraint,
  context: RuleContext,
): void {
  const type = element.typeDefinition;
  if (type.kind === "simpleType") {
    checkValueConstraint("e-props-correct", constraint, element, type, context);
    return;
  }
  const content = type.contentType;
  if (content.variety === "simple") {
    const { simpleTypeDefinition } = content;
    checkValueConstraint("e-props-correct", constraint, element, simpleTypeDefinition, context);
  } else if (content.variety !== "mixed" || requiresChildren(content.particle, context)) {
    const found =
      content.variety === "mixed" ? "requires child elements" : `has ${content.variety} content`;
    context.diagnostics.error(
      "cos-valid-default",
      `${describeDeclaration(element)} ${found}, but a ${constraint.variety} value needs simple ` +
        "content, or mixed content whose children are all optional",
      constraint.location,
    );
  }
}

/** A model that is too large to search has a diagnostic of its own. */
function requiresChildren(particle: Particle, { diagnostics }: RuleContext): boolean {
  return excessSize(particle, diagnostics.limits) === undefined && !isEmptiable(particle);
}

function checkAffiliation(
  element: ElementDeclaration,
  head: ElementDeclaration,
  { schema, diagnostics, describeType }: RuleContext,
): void {
  if (head.typeDefinition.missing !== undefined) return;
  const derivesWithout = (methods: readonly string[]): boolean =>
    isDerivedFrom(element.typeDefinition, head.typeDefinition, methods, schema.xsdVersion);
  if (derivesWithout(head.substitutionGroupExclusions)) return;

  const derived = describeType(element.typeDefinition);
  const base = describeType(head.typeDefinition);
  const excluded = head.substitutionGroupExclusions.filter((method) => !derivesWithout([method]));
  const reason = derivesWithout([])
    ? `the head is final for ${excluded.join(" and ")}, by which ${derived} derives from ${base}`
    : `${derived} must be derived from ${base}`;
  diagnostics.forbidden(
    "e-props-correct",
    `${describeDeclaration(element)} cannot substitute for ${describeDeclaration(head)}: ${reason}`,
    element.location,
  );
}
