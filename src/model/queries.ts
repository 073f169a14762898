import type {
  AttributeDeclaration,
  AttributeGroupDefinition,
  AttributeUse,
  DerivationMethod,
  ElementDeclaration,
  ModelGroupDefinition,
  NotationDeclaration,
  Particle,
  TypeDefinition,
} from "./components.js";
import type { Facet } from "./facets.js";
import type { IdentityConstraintDefinition } from "./identity-constraints.js";

/** The global components, by symbol space. */
export interface GlobalComponents {
  element: ElementDeclaration;
  attribute: AttributeDeclaration;
  type: TypeDefinition;
  group: ModelGroupDefinition;
  attributeGroup: AttributeGroupDefinition;
  notation: NotationDeclaration;
  identityConstraint: IdentityConstraintDefinition;
}

/** Questions about a schema's components. Where a type is meant, a declaration stands for its type. */
export interface SchemaQueries {
  /** By `name`, `prefix:name` or `{uri}name`. Throws an `OptionError` if `name` alone is ambiguous. */
  find<Kind extends keyof GlobalComponents>(
    kind: Kind,
    name: string,
  ): GlobalComponents[Kind] | undefined;
  /** Each particle before those of its group, which are one deeper. It does not enter child elements. */
  particlesOf(
    component: ElementDeclaration | TypeDefinition | ModelGroupDefinition,
  ): IterableIterator<{ readonly particle: Particle; readonly depth: number }>;
  /** With the inherited ones, and those from attribute groups. */
  attributeUsesOf(
    component: ElementDeclaration | TypeDefinition | AttributeGroupDefinition,
  ): readonly AttributeUse[];
  /** The facets in effect on a simple type or on simple content, the inherited ones too. */
  facetsOf(component: ElementDeclaration | AttributeDeclaration | TypeDefinition): readonly Facet[];
  /** From the nearest to `xs:anyType`. */
  baseTypesOf(type: TypeDefinition): TypeDefinition[];
  /** The named types that have `type` among their bases. */
  derivedTypesOf(type: TypeDefinition): TypeDefinition[];
  /** Type Derivation OK, by no `blocked` method. It holds of `base` itself, and of a union's members. */
  isDerivedFrom(
    type: TypeDefinition,
    base: TypeDefinition,
    blocked?: readonly DerivationMethod[],
  ): boolean;
  /** The elements that a document may have where `element` is expected: itself too, unless it is abstract. */
  substitutesOf(element: ElementDeclaration): readonly ElementDeclaration[];
}
