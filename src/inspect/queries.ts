import { createNaming, findNamed, type Naming } from "../binding/names.js";
import type {
  AttributeDeclaration,
  AttributeGroupDefinition,
  AttributeUse,
  DerivationMethod,
  ElementDeclaration,
  ModelGroupDefinition,
  Particle,
  TypeDefinition,
} from "../model/components.js";
import { isDerivedFrom } from "../model/derivation.js";
import type { Diagnostic } from "../model/diagnostics.js";
import type { Facet } from "../model/facets.js";
import { OptionError } from "../model/option-error.js";
import { acceptedDeclarations } from "../model/particles.js";
import type { GlobalComponents, SchemaQueries } from "../model/queries.js";
import type { Schema, SchemaComponents } from "../model/schema.js";

type GlobalLists = { readonly [Kind in keyof GlobalComponents]: readonly GlobalComponents[Kind][] };

export function globalLists(schema: SchemaComponents): GlobalLists {
  return {
    element: schema.elementDeclarations,
    attribute: schema.attributeDeclarations,
    type: schema.typeDefinitions,
    group: schema.modelGroupDefinitions,
    attributeGroup: schema.attributeGroupDefinitions,
    notation: schema.notationDeclarations,
    identityConstraint: schema.identityConstraintDefinitions,
  };
}

/** The methods are inherited, so the schema's own properties stay plain data. */
export function createSchema(
  components: SchemaComponents,
  warnings: readonly Diagnostic[],
): Schema {
  return Object.assign(new Queries(components), components, { warnings });
}

export function typeOf(
  component: ElementDeclaration | AttributeDeclaration | TypeDefinition,
): TypeDefinition {
  return "typeDefinition" in component ? component.typeDefinition : component;
}

class Queries implements SchemaQueries {
  readonly #schema: SchemaComponents;
  #naming: Naming | undefined;

  constructor(schema: SchemaComponents) {
    this.#schema = schema;
  }

  find<Kind extends keyof GlobalComponents>(
    kind: Kind,
    name: string,
  ): GlobalComponents[Kind] | undefined {
    const lists = globalLists(this.#schema);
    if (!Object.hasOwn(lists, kind))
      throw new OptionError(
        `the kind must be one of ${Object.keys(lists).join(", ")}, not "${kind}"`,
      );
    return findNamed(kind, name, lists[kind], (this.#naming ??= createNaming(this.#schema)));
  }

  *particlesOf(
    component: ElementDeclaration | TypeDefinition | ModelGroupDefinition,
  ): IterableIterator<{ particle: Particle; depth: number }> {
    const pending = outerParticles(component)
      .map((particle) => ({ particle, depth: 0 }))
      .reverse();
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      const {
        particle: { term },
        depth,
      } = next;
      yield next;
      if (term.kind !== "modelGroup") continue;
      for (const particle of term.particles.toReversed())
        pending.push({ particle, depth: depth + 1 });
    }
  }

  attributeUsesOf(
    component: ElementDeclaration | TypeDefinition | AttributeGroupDefinition,
  ): readonly AttributeUse[] {
    const owner = component.kind === "element" ? component.typeDefinition : component;
    return owner.kind === "simpleType" ? [] : owner.attributeUses;
  }

  facetsOf(
    component: ElementDeclaration | AttributeDeclaration | TypeDefinition,
  ): readonly Facet[] {
    const type = typeOf(component);
    if (type.kind === "simpleType") return type.facets;
    return type.contentType.variety === "simple"
      ? type.contentType.simpleTypeDefinition.facets
      : [];
  }

  baseTypesOf(type: TypeDefinition): TypeDefinition[] {
    const bases: TypeDefinition[] = [];
    for (let base = type.baseTypeDefinition; base; base = base.baseTypeDefinition) bases.push(base);
    return bases;
  }

  derivedTypesOf(type: TypeDefinition): TypeDefinition[] {
    return this.#schema.typeDefinitions.filter((other) => this.baseTypesOf(other).includes(type));
  }

  isDerivedFrom(
    type: TypeDefinition,
    base: TypeDefinition,
    blocked: readonly DerivationMethod[] = [],
  ): boolean {
    return isDerivedFrom(type, base, blocked, this.#schema.xsdVersion);
  }

  substitutesOf(element: ElementDeclaration): readonly ElementDeclaration[] {
    return acceptedDeclarations(element);
  }
}

function outerParticles(
  component: ElementDeclaration | TypeDefinition | ModelGroupDefinition,
): readonly Particle[] {
  if (component.kind === "group") return component.modelGroup.particles;
  const type = typeOf(component);
  return type.kind === "complexType" && "particle" in type.contentType
    ? [type.contentType.particle]
    : [];
}
