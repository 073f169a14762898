// What building components guarantees, and so neither the rules nor the emitter check.
import type { ComponentInventory } from "../build/built-schema.js";
import { inDependencyOrder } from "../build/dependencies.js";
import { isBuiltIn } from "../model/built-in-types.js";
import type {
  ComplexTypeDefinition,
  ElementDeclaration,
  SimpleTypeDefinition,
} from "../model/components.js";
import type { IdentityConstraintDefinition } from "../model/identity-constraints.js";
import { expandedNameKey } from "../model/names.js";
import type { SchemaComponents } from "../model/schema.js";
import { ModelDamage } from "./codecs.js";
import type { AnyComponent, Entry } from "./format.js";

const UNLISTED = "is not listed in $.schema";

/** Throws a `ModelDamage`, or lists the components for the rules, each after what it is made from. */
export function checkInvariants(
  schema: SchemaComponents,
  components: readonly Entry[],
): ComponentInventory {
  const listed = listedGlobals(schema);
  const ordered = inDependencyOrder(components, partsOf);
  const ranks = new Map(ordered.map((component, rank) => [component, rank]));
  for (const [index, component] of components.entries()) {
    const rank = ranks.get(component)!;
    const circular = partsOf(component).some((part) => (ranks.get(part) ?? -1) >= rank);
    const fault = circular ? "is made from itself" : faultOf(component, listed);
    if (fault !== undefined) throw new ModelDamage(`$.components[${index}] ${fault}`);
  }

  const ofKind = <Kind extends AnyComponent["kind"]>(
    kind: Kind,
  ): Extract<AnyComponent, { kind: Kind }>[] =>
    ordered.filter(
      (one): one is Extract<AnyComponent, { kind: Kind }> => "kind" in one && one.kind === kind,
    );
  return {
    simpleTypes: ofKind("simpleType").filter(({ missing }) => missing === undefined),
    complexTypes: ofKind("complexType"),
    elements: ofKind("element"),
    attributes: ofKind("attribute"),
    attributeUses: ofKind("attributeUse"),
    attributeGroups: ofKind("attributeGroup"),
    modelGroups: ofKind("modelGroup"),
  };
}

function listedGlobals(schema: SchemaComponents): Set<Entry> {
  const listed = new Set<Entry>(schema.parameters);
  for (const key of [
    "typeDefinitions",
    "elementDeclarations",
    "attributeDeclarations",
    "modelGroupDefinitions",
    "attributeGroupDefinitions",
    "notationDeclarations",
    "identityConstraintDefinitions",
  ] as const) {
    const names = new Set<string>();
    for (const component of schema[key]) {
      if (component.name === undefined || ("scope" in component && component.scope === "local"))
        throw new ModelDamage(`$.schema.${key} lists a component that is not global`);
      const name = expandedNameKey(component.targetNamespace, component.name);
      if (names.has(name)) throw new ModelDamage(`$.schema.${key} lists "${name}" twice`);
      names.add(name);
      listed.add(component);
    }
  }
  return listed;
}

/** The references that may form no cycle. */
function partsOf(component: Entry): Entry[] {
  if (!("kind" in component)) return [...(component.select?.parameters ?? [])];
  switch (component.kind) {
    case "simpleType": {
      const { baseTypeDefinition, itemTypeDefinition, memberTypeDefinitions } = component;
      return [baseTypeDefinition ?? [], itemTypeDefinition ?? [], memberTypeDefinitions].flat();
    }
    case "complexType":
      return component.baseTypeDefinition ? [component.baseTypeDefinition] : [];
    case "element":
      return [...component.substitutionGroupAffiliations];
    case "modelGroup":
      return [...component.particles];
    case "particle":
      return [component.term];
    default:
      return [];
  }
}

function faultOf(component: Entry, listed: ReadonlySet<Entry>): string | undefined {
  if (!("kind" in component)) return listed.has(component) ? undefined : UNLISTED;
  switch (component.kind) {
    case "simpleType":
    case "complexType":
      if (component.baseTypeDefinition === undefined) return "has no base type";
      if (isBuiltIn(component)) return "claims to be a built-in type";
      if (component.name !== undefined && !listed.has(component))
        return "has a name, but $.schema does not list it";
      return component.kind === "simpleType"
        ? simpleTypeFault(component)
        : complexTypeFault(component);
    case "element":
      return elementFault(component, listed);
    case "identityConstraint":
      return listed.has(component) ? constraintFault(component) : UNLISTED;
    case "particle":
      return component.minOccurs > component.maxOccurs
        ? "has a minOccurs above its maxOccurs"
        : undefined;
    default:
      return undefined;
  }
}

function simpleTypeFault(type: SimpleTypeDefinition): string | undefined {
  const { baseTypeDefinition: base, variety, itemTypeDefinition, memberTypeDefinitions } = type;
  if (base?.kind !== "simpleType") return "is a simple type with a complex base";
  if (type.missing !== undefined) return undefined;
  if (base.missing !== undefined) return "has a missing base type, and is not missing itself";
  const constructed = base.variety === undefined && (variety === "list" || variety === "union");
  const fits = constructed
    ? (variety === "list") === (itemTypeDefinition !== undefined) &&
      (variety === "union" || memberTypeDefinitions.length === 0)
    : variety === base.variety &&
      itemTypeDefinition === base.itemTypeDefinition &&
      memberTypeDefinitions.length === base.memberTypeDefinitions.length &&
      memberTypeDefinitions.every((member, index) => member === base.memberTypeDefinitions[index]);
  if (!fits || type.primitiveTypeDefinition !== base.primitiveTypeDefinition)
    return "has a variety, or primitive, item or member types, that do not fit its base type";
  const kinds = new Set(type.facets.map(({ kind }) => kind));
  const lost = base.facets.find(({ kind }) => !kinds.has(kind));
  return lost && `lacks the ${lost.kind} facet of its base type`;
}

function complexTypeFault(type: ComplexTypeDefinition): string | undefined {
  const fits =
    type.baseTypeDefinition?.kind === "complexType" || type.contentType.variety === "simple";
  return fits || type.missing !== undefined
    ? undefined
    : "has a simple base type, but no simple content";
}

function elementFault(element: ElementDeclaration, listed: ReadonlySet<Entry>): string | undefined {
  if (
    element.scope === "global" &&
    !listed.has(element) &&
    element.typeDefinition.missing === undefined
  )
    return "is global, but $.schema does not list it";
  const substitutes = [...element.substitutionGroup, ...element.abstractSubstitutes];
  if (substitutes.some((member) => member === element || !listed.has(member)))
    return "has a substitute that is not another global element";
  const { typeTable } = element;
  if (typeTable?.alternatives.some(({ test }) => !test) || typeTable?.defaultTypeDefinition.test)
    return "needs a test on each type alternative but the default";
  return undefined;
}

function constraintFault({
  category,
  referencedKey,
  selector,
}: IdentityConstraintDefinition): string | undefined {
  if (selector.paths.some(({ attribute }) => attribute)) return "selects an attribute";
  if (category === "keyref") return undefined;
  return referencedKey && "refers to a key, but is no keyref";
}
