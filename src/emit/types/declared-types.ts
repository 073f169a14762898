import { alternativeLabels } from "../../binding/alternatives.js";
import type { ValuePlan } from "../../binding/plan.js";
import type { Planner } from "../../binding/planner.js";
import type { Reachable } from "../../binding/reachable.js";
import { isBuiltIn } from "../../model/built-in-types.js";
import type {
  ComplexTypeDefinition,
  ElementDeclaration,
  ModelGroup,
  ModelGroupDefinition,
  Term,
  TypeDefinition,
} from "../../model/components.js";

/** What a local element is declared in. */
export type Parent = ComplexTypeDefinition | ModelGroupDefinition;

/** A type that gets a declaration: a named one, or the anonymous complex type of an element. */
export interface DeclaredType {
  readonly type: TypeDefinition;
  readonly element: ElementDeclaration | undefined;
  /** Comes earlier in the list, if it is a type. Undefined unless the element is local. */
  readonly parent: Parent | undefined;
  /** For the type of an alternative: what tells it from the element's other types. */
  readonly label?: string;
}

/**
 * The types that values of the roots can have, and without named roots all named types. That may
 * be far fewer than validation needs, because what a wildcard matches stays untyped.
 */
export function findDeclaredTypes(
  reachable: Reachable,
  planner: Planner,
  groups: ReadonlyMap<ModelGroup, ModelGroupDefinition>,
): DeclaredType[] {
  const found = new Map<TypeDefinition, DeclaredType>();
  const visited = new Set<object>();

  function isNew(item: object): boolean {
    return !visited.has(item) && Boolean(visited.add(item));
  }

  /** Bases go first, so that an inherited element's parent is the type that declared it. */
  function addType(type: TypeDefinition, element?: ElementDeclaration, parent?: Parent): void {
    const chain: TypeDefinition[] = [];
    for (let base = type; !isBuiltIn(base) && isNew(base); base = base.baseTypeDefinition!) {
      if (base.name !== undefined) chain.push(base);
      if (base.kind !== "complexType" || base.derivationMethod !== "extension") break;
    }
    for (const named of chain.reverse()) {
      found.set(named, { type: named, element: undefined, parent: undefined });
    }
    if (element !== undefined && type.name === undefined && !found.has(type)) {
      found.set(type, { type, element, parent });
    }
  }

  function addValue(plan: ValuePlan): void {
    if (plan.type.name !== undefined) addType(plan.type);
    if (plan.kind === "list") addValue(plan.item);
    else if (plan.kind === "union") plan.members.forEach(addValue);
  }

  function addElement(element: ElementDeclaration, parent?: Parent): void {
    const plan = planner.element(element);
    if (!isNew(plan)) return;
    if (plan.kind === "simple") addValue(plan.value);
    if (plan.kind !== "complex") return;
    // A member of a substitution group may have taken over the anonymous type of its head.
    let owner = element;
    while (owner.substitutionGroupAffiliations[0]?.typeDefinition === element.typeDefinition) {
      owner = owner.substitutionGroupAffiliations[0];
    }
    const scope = element.scope === "local" ? parent : undefined;
    if (element.typeDefinition.kind === "complexType")
      addType(element.typeDefinition, owner, scope);
    const labels = alternativeLabels(element);
    for (const { type } of plan.variants) {
      const label = labels.get(type);
      if (type.kind === "simpleType") addValue(planner.value(type));
      else addType(type);
      if (type.kind === "complexType" && label)
        found.set(type, { type, element, parent: scope, label });
    }
  }

  function addTerm(term: Term, parent: Parent): void {
    if (term.kind === "wildcard" || !isNew(term)) return;
    if (term.kind === "modelGroup") {
      for (const particle of term.particles) addTerm(particle.term, groups.get(term) ?? parent);
    } else {
      for (const element of [term, ...term.substitutionGroup]) addElement(element, parent);
    }
  }

  for (const root of reachable.roots) addElement(root);
  if (!reachable.restricted) for (const type of reachable.types) addType(type);
  for (const type of found.keys()) {
    if (type.kind === "simpleType") {
      addValue(planner.value(type));
      continue;
    }
    for (const use of type.attributeUses) {
      addValue(planner.value(use.attributeDeclaration.typeDefinition));
    }
    const content = type.contentType;
    if (content.variety === "simple") addValue(planner.value(content.simpleTypeDefinition));
    else if (content.variety !== "empty") addTerm(content.particle.term, type);
  }
  return [...found.values()];
}
