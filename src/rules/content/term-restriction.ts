// When one term binds a child at least as strictly as another.
import { declarationsByName, globalElement } from "../../automata/content/terms.js";
import type { Comparison } from "../../automata/content/comparison.js";
import type { ElementDeclaration, SimpleTypeDefinition } from "../../model/components.js";
import { isDerivedFrom } from "../../model/derivation.js";
import { expandedNameKey } from "../../model/names.js";
import { areEquivalentTypeTables } from "../../model/type-tables.js";
import type { Wildcard } from "../../model/wildcards.js";
import type { RuleContext } from "../context.js";
import { describeDeclaration } from "../descriptions.js";
import { valuesDiffer } from "../values.js";
import { describeTerm } from "./wording.js";

const STRENGTH = { skip: 0, lax: 1, strict: 2 };

export function processContentsFault(own: Wildcard, base: Wildcard): string | undefined {
  if (STRENGTH[own.processContents] >= STRENGTH[base.processContents]) return undefined;
  return (
    `${describeTerm(own)} has processContents "${own.processContents}", ` +
    `which is weaker than "${base.processContents}" in the base`
  );
}

function valueType({ typeDefinition: type }: ElementDeclaration): SimpleTypeDefinition | undefined {
  if (type.kind === "simpleType") return type;
  return type.contentType.variety === "simple" ? type.contentType.simpleTypeDefinition : undefined;
}

function keepsFixedValue(
  own: ElementDeclaration,
  base: ElementDeclaration,
  context: RuleContext,
): boolean {
  const [literal, fixed] = [own.valueConstraint, base.valueConstraint];
  if (fixed?.variety !== "fixed") return true;
  if (literal?.variety !== "fixed") return false;
  const [type, baseType] = [valueType(own), valueType(base)];
  if (type === undefined || baseType === undefined)
    return literal.lexicalForm === fixed.lexicalForm;
  return !valuesDiffer({ literal, type }, { literal: fixed, type: baseType }, context);
}

/** Clause 3 of rcase-NameAndTypeOK in XSD 1.0; clause 4 of the definition of "subsumes" in 1.1. */
export function declarationFault(
  own: ElementDeclaration,
  base: ElementDeclaration,
  context: RuleContext,
): string | undefined {
  if (own === base) return undefined;
  const { xsdVersion } = context.schema;
  const element = describeDeclaration(own);
  if (own.nillable && !base.nillable) return `${element} is nillable, but is not in the base`;
  if (!keepsFixedValue(own, base, context)) {
    return `${element} must keep the fixed value "${base.valueConstraint!.lexicalForm}"`;
  }

  // XSD 1.0 asks for a subset of the base's identity constraints, and XSD 1.1 for a superset.
  const [fewer, more] = xsdVersion === "1.0" ? [own, base] : [base, own];
  const constraint = fewer.identityConstraintDefinitions.find(
    (definition) => !more.identityConstraintDefinitions.includes(definition),
  );
  if (constraint !== undefined) {
    const demand = xsdVersion === "1.0" ? "cannot add" : "must keep";
    return `${element} ${demand} the identity constraint "${constraint.name}"`;
  }

  const unblocked = base.disallowedSubstitutions.find(
    (method) => !own.disallowedSubstitutions.includes(method),
  );
  if (unblocked !== undefined) return `${element} must block ${unblocked}, as it does in the base`;

  if (!areEquivalentTypeTables(own.typeTable, base.typeTable))
    return `${element} must have the same type alternatives as in the base`;

  const [type, baseType] = [own.typeDefinition, base.typeDefinition];
  if (type.missing !== undefined || baseType.missing !== undefined) return undefined;
  if (isDerivedFrom(type, baseType, ["extension"], xsdVersion)) return undefined;
  const expected =
    baseType.name === undefined ? "its anonymous type" : context.describeType(baseType);
  return `the type of ${element} must be a restriction of ${expected} in the base`;
}

/** Clause 2 of Content type restricts (cos-content-act-restrict), on default bindings. */
export function bindingRule(context: RuleContext): Comparison["bindingFault"] {
  return ({ namespace, localName }, { term: own }, { term: base }) => {
    if (own.kind === "wildcard" && base.kind === "wildcard") return processContentsFault(own, base);
    const key = expandedNameKey(namespace, localName);
    const [specific, general] = [own, base].map((term) => {
      if (term.kind === "element") return declarationsByName(term).get(key);
      return term.processContents === "skip" ? undefined : globalElement(context.schema, key);
    });
    if (general === undefined) return undefined;
    if (specific !== undefined) return declarationFault(specific, general, context);
    return `${describeTerm(own)} takes "${localName}" without the declaration that the base gives it`;
  };
}
