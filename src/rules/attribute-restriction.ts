// Whether one set of attributes restricts another: clauses 2 to 4 of derivation-ok-restriction.
import type {
  AttributeDeclaration,
  AttributeGroupDefinition,
  AttributeUse,
  ComplexTypeDefinition,
  ValueConstraint,
} from "../model/components.js";
import { isDerivedFrom } from "../model/derivation.js";
import { describeConstraint, keyOf, nameOf, resolveKeywords } from "../model/disallowed-names.js";
import { locallyDeclaredAttributes } from "../model/locally-declared-types.js";
import { expandedNameKey } from "../model/names.js";
import type { SourceLocation } from "../model/source.js";
import { allowsName, excluding, isWildcardSubset } from "../model/wildcard-algebra.js";
import type { NamespaceConstraint, Wildcard } from "../model/wildcards.js";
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
      : addedUseFault(use, base, context);
    if (reason !== undefined) yield { reason, location: use.location };
  }

  const kept = new Set(derived.attributeUses.map(attributeKey));
  for (const [key, use] of baseUses) {
    const reason = kept.has(key)
      ? undefined
      : removedUseFault(use, derived.attributeWildcard, context);
    if (reason !== undefined) yield { reason, location: derived.location };
  }

  if (derived.attributeWildcard !== undefined) {
    const reason = wildcardFault(derived.attributeWildcard, kept, base, context);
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

function isAnyType(owner: Owner): boolean {
  return owner.kind === "complexType" && owner.baseTypeDefinition === undefined;
}

function namesAllowedBy(
  { namespaceConstraint }: Wildcard,
  { schema }: RuleContext,
): NamespaceConstraint {
  return resolveKeywords(namespaceConstraint, { globals: schema.attributeDeclarations });
}

function optionalUse(attributeDeclaration: AttributeDeclaration): AttributeUse {
  const { location, inheritable } = attributeDeclaration;
  const source = { location, annotations: [] };
  return {
    kind: "attributeUse",
    ...source,
    required: false,
    attributeDeclaration,
    valueConstraint: undefined,
    inheritable,
  };
}

/** The default binding that a wildcard gives to the name of a use, if that is a declaration. */
function globalBinding(
  use: AttributeUse,
  { processContents }: Wildcard,
  { schema }: RuleContext,
): AttributeUse | undefined {
  if (processContents === "skip") return undefined;
  const key = attributeKey(use);
  const global = schema.attributeDeclarations.find((each) => keyOf(each) === key);
  return global && optionalUse(global);
}

function addedUseFault(use: AttributeUse, base: Owner, context: RuleContext): string | undefined {
  const { attributeDeclaration: declaration } = use;
  const wildcard = base.attributeWildcard;
  const absence = `the base has no ${describeDeclaration(declaration)}`;
  if (wildcard === undefined) return `${absence}, and only an extension can add one`;
  if (!allowsName(namesAllowedBy(wildcard, context), nameOf(declaration)))
    return `${absence}, and its wildcard allows ${describeConstraint(wildcard.namespaceConstraint, "attribute")}`;
  if (context.schema.xsdVersion === "1.0" || isAnyType(base)) return undefined;

  const global = globalBinding(use, wildcard, context);
  const reason = global && useRestrictionFault(use, global, context);
  if (reason) return `the wildcard of the base applies a global declaration, so ${reason}`;
  if (base.kind !== "complexType") return undefined;
  const local = locallyDeclaredAttributes(base).get(attributeKey(use))?.typeDefinition;
  if (local === undefined || isDerivedFrom(declaration.typeDefinition, local, [], "1.1"))
    return undefined;
  return `the type of ${describeDeclaration(declaration)} must be derived from ${context.describeType(local)}, which it has in an ancestor`;
}

/** In XSD 1.1, a wildcard that takes over an attribute must bind it as strictly as the use did. */
function removedUseFault(
  use: AttributeUse,
  wildcard: Wildcard | undefined,
  context: RuleContext,
): string | undefined {
  const attribute = describeDeclaration(use.attributeDeclaration);
  if (use.required) return `${attribute} is required in the base, so it cannot be removed`;
  if (wildcard === undefined || context.schema.xsdVersion === "1.0") return undefined;
  if (!allowsName(namesAllowedBy(wildcard, context), nameOf(use.attributeDeclaration)))
    return undefined;
  const global = globalBinding(use, wildcard, context);
  // A strict wildcard accepts nothing that has no declaration.
  if (global ? !useRestrictionFault(global, use, context) : wildcard.processContents === "strict")
    return undefined;
  return `its wildcard takes ${attribute} without the declaration that the base gives it: name it in "notQName"`;
}

/** The names in `declared` never reach the wildcard. */
function wildcardFault(
  wildcard: Wildcard,
  declared: ReadonlySet<string>,
  base: Owner,
  context: RuleContext,
): string | undefined {
  const baseWildcard = base.attributeWildcard;
  if (baseWildcard === undefined)
    return "the base has no attribute wildcard, and only an extension can add one";
  const inBase = baseWildcard.namespaceConstraint;
  const disallowed = inBase.disallowedNames.filter(
    (name) =>
      typeof name === "string" || !declared.has(expandedNameKey(name.namespace, name.localName)),
  );
  if (!isWildcardSubset(namesAllowedBy(wildcard, context), excluding(inBase, disallowed))) {
    const [own, allowed] = [wildcard, baseWildcard].map(({ namespaceConstraint }) =>
      describeConstraint(namespaceConstraint, "attribute"),
    );
    return `its wildcard allows ${own}, but that of the base allows ${allowed}`;
  }
  if (
    isAnyType(base) ||
    STRENGTH[wildcard.processContents] >= STRENGTH[baseWildcard.processContents]
  )
    return undefined;
  return (
    `its attribute wildcard has processContents "${wildcard.processContents}", ` +
    `which is weaker than "${baseWildcard.processContents}" in the base`
  );
}
