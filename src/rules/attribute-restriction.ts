// Whether one set of attributes restricts another: clauses 2 to 4 of derivation-ok-restriction.
import { allowsNamespace, describeWildcard } from "../../templates/engine/wildcard.js";
import type {
  AttributeGroupDefinition,
  AttributeUse,
  ComplexTypeDefinition,
  ValueConstraint,
} from "../model/components.js";
import { isDerivedFrom } from "../model/derivation.js";
import type { SourceLocation } from "../model/source.js";
import { isWildcardSubset } from "../model/wildcard-algebra.js";
import type { Wildcard } from "../model/wildcards.js";
import { attributeKey } from "./attributes.js";
import type { RuleContext } from "./context.js";
import { describeDeclaration } from "./descriptions.js";
import { valuesDiffer } from "./values.js";

type Owner = AttributeGroupDefinition | ComplexTypeDefinition;

export interface RestrictionFault {
  /** Calls what is restricted "the base". */
  readonly reason: string;
  readonly location: SourceLocation;
}

const STRENGTH = { skip: 0, lax: 1, strict: 2 };

/** A redefinition that does not refer to the group that it replaces must restrict it. */
export function checkAttributeGroupRedefinition(
  redefinition: AttributeGroupDefinition,
  original: AttributeGroupDefinition,
  context: RuleContext,
): void {
  const subject = `attribute group "${redefinition.name}"`;
  for (const { reason, location } of attributeRestrictionFaults(redefinition, original, context)) {
    const message = `${subject} must restrict the group that it redefines, or refer to it: ${reason}`;
    context.diagnostics.tolerable("src-redefine", message, location);
  }
}

export function* attributeRestrictionFaults(
  derived: Owner,
  base: Owner,
  context: RuleContext,
): Generator<RestrictionFault> {
  const baseUses = new Map(base.attributeUses.map((use) => [attributeKey(use), use]));
  const inherited = new Set(base.attributeUses);
  for (const use of derived.attributeUses) {
    if (inherited.has(use)) continue;
    const baseUse = baseUses.get(attributeKey(use));
    const reason = baseUse
      ? useRestrictionFault(use, baseUse, context)
      : addedUseFault(use, base.attributeWildcard);
    if (reason !== undefined) yield { reason, location: use.location };
  }

  const kept = new Set(derived.attributeUses.map(attributeKey));
  for (const [key, { required, attributeDeclaration }] of baseUses) {
    if (!required || kept.has(key)) continue;
    const attribute = describeDeclaration(attributeDeclaration);
    const reason = `${attribute} is required in the base, so it cannot be removed`;
    yield { reason, location: derived.location };
  }

  if (derived.attributeWildcard !== undefined) {
    const reason = wildcardFault(derived.attributeWildcard, base);
    if (reason !== undefined) yield { reason, location: derived.attributeWildcard.location };
  }
}

/** Why `use` allows something that `baseUse`, of the same name, does not. */
export function useRestrictionFault(
  use: AttributeUse,
  baseUse: AttributeUse,
  context: RuleContext,
): string | undefined {
  const attribute = describeDeclaration(use.attributeDeclaration);
  if (baseUse.required && !use.required)
    return `${attribute} is required in the base, so it must stay required`;
  if (use.inheritable !== baseUse.inheritable)
    return `${attribute} must ${baseUse.inheritable ? "" : "not "}be inheritable, as in the base`;

  const type = use.attributeDeclaration.typeDefinition;
  const baseType = baseUse.attributeDeclaration.typeDefinition;
  if (type.missing !== undefined || baseType.missing !== undefined) return undefined;
  if (!isDerivedFrom(type, baseType, [], context.schema.xsdVersion)) {
    return baseType.name === undefined
      ? `${attribute} has an anonymous type in the base, from which no other type can derive`
      : `the type of ${attribute} must be derived from ${context.describeType(baseType)}`;
  }

  const fixed = effectiveValueConstraint(baseUse);
  if (fixed?.variety !== "fixed") return undefined;
  const own = effectiveValueConstraint(use);
  const keepsValue =
    own?.variety === "fixed" &&
    !valuesDiffer({ literal: own, type }, { literal: fixed, type: baseType }, context);
  return keepsValue ? undefined : `${attribute} must keep the fixed value "${fixed.lexicalForm}"`;
}

function effectiveValueConstraint(use: AttributeUse): ValueConstraint | undefined {
  return use.valueConstraint ?? use.attributeDeclaration.valueConstraint;
}

function addedUseFault(
  { attributeDeclaration }: AttributeUse,
  wildcard: Wildcard | undefined,
): string | undefined {
  const absence = `the base has no ${describeDeclaration(attributeDeclaration)}`;
  if (wildcard === undefined) return `${absence}, and only an extension can add one`;
  const { namespaceConstraint } = wildcard;
  if (allowsNamespace(namespaceConstraint, attributeDeclaration.targetNamespace)) return undefined;
  return `${absence}, and its wildcard allows ${describeWildcard(namespaceConstraint, "attribute")}`;
}

function wildcardFault(wildcard: Wildcard, base: Owner): string | undefined {
  const baseWildcard = base.attributeWildcard;
  if (baseWildcard === undefined)
    return "the base has no attribute wildcard, and only an extension can add one";
  if (!isWildcardSubset(wildcard.namespaceConstraint, baseWildcard.namespaceConstraint)) {
    const [own, allowed] = [wildcard, baseWildcard].map(({ namespaceConstraint }) =>
      describeWildcard(namespaceConstraint, "attribute"),
    );
    return `its wildcard allows ${own}, but that of the base allows ${allowed}`;
  }
  const isAnyType = base.kind === "complexType" && base.baseTypeDefinition === undefined;
  if (isAnyType || STRENGTH[wildcard.processContents] >= STRENGTH[baseWildcard.processContents])
    return undefined;
  return (
    `its attribute wildcard has processContents "${wildcard.processContents}", ` +
    `which is weaker than "${baseWildcard.processContents}" in the base`
  );
}
