// The components that refer to each other. They form a graph with cycles, compared by identity.
import type { Assertion, XPathExpression } from "./assertions.js";
import type { Facet } from "./facets.js";
import type { IdentityConstraintDefinition } from "./identity-constraints.js";
import type { Component, Literal } from "./source.js";
import type { OpenContent, Wildcard } from "./wildcards.js";

export type DerivationMethod = "extension" | "restriction";

export interface ValueConstraint extends Literal {
  readonly variety: "default" | "fixed";
}

interface TypeDefinitionProperties extends Component {
  /** Undefined for an anonymous type, and for one that a redefinition has replaced. */
  readonly name: string | undefined;
  readonly targetNamespace: string;
  /** Undefined for `xs:anyType` alone. No chain of bases is circular. */
  readonly baseTypeDefinition: TypeDefinition | undefined;
  /**
   * Set when the type stands in for, or depends on, a component that the schema lacks, which it
   * describes (`type "po:Address"`). Nothing is valid against such a type.
   */
  readonly missing: string | undefined;
}

export interface SimpleTypeDefinition extends TypeDefinitionProperties {
  readonly kind: "simpleType";
  readonly final: readonly (DerivationMethod | "list" | "union")[];
  /** Undefined for `xs:anySimpleType`. */
  readonly variety: "atomic" | "list" | "union" | undefined;
  /**
   * The facets in effect: one of each kind, but patterns and assertions for each step that gave some.
   * An inherited facet is the same object as in the base type.
   */
  readonly facets: readonly Facet[];
  readonly primitiveTypeDefinition: SimpleTypeDefinition | undefined;
  readonly itemTypeDefinition: SimpleTypeDefinition | undefined;
  /** As written: a member may itself be a union. Empty for the other varieties. */
  readonly memberTypeDefinitions: readonly SimpleTypeDefinition[];
}

export type ContentType =
  | { readonly variety: "empty" }
  | { readonly variety: "simple"; readonly simpleTypeDefinition: SimpleTypeDefinition }
  | {
      readonly variety: "element-only" | "mixed";
      readonly particle: Particle;
      readonly openContent?: OpenContent | undefined;
    };

export interface ComplexTypeDefinition extends TypeDefinitionProperties {
  readonly kind: "complexType";
  readonly final: readonly DerivationMethod[];
  readonly derivationMethod: DerivationMethod;
  readonly abstract: boolean;
  readonly prohibitedSubstitutions: readonly DerivationMethod[];
  /** Inherited uses come first, and are the same objects as in the base type. */
  readonly attributeUses: readonly AttributeUse[];
  readonly attributeWildcard: Wildcard | undefined;
  readonly contentType: ContentType;
  /** Those of the base type come first, and are the same objects. */
  readonly assertions: readonly Assertion[];
}

export type TypeDefinition = SimpleTypeDefinition | ComplexTypeDefinition;

export interface TypeAlternative extends Component {
  readonly kind: "typeAlternative";
  /** Undefined for a table's default. */
  readonly test: XPathExpression | undefined;
  readonly typeDefinition: TypeDefinition;
}

/** The first alternative whose test holds gives an element its type, or else the default does. */
export interface TypeTable {
  readonly alternatives: readonly TypeAlternative[];
  readonly defaultTypeDefinition: TypeAlternative;
}

export interface ElementDeclaration extends Component {
  readonly kind: "element";
  readonly name: string;
  readonly targetNamespace: string;
  readonly scope: "global" | "local";
  readonly typeDefinition: TypeDefinition;
  readonly typeTable: TypeTable | undefined;
  readonly valueConstraint: ValueConstraint | undefined;
  readonly nillable: boolean;
  readonly abstract: boolean;
  readonly identityConstraintDefinitions: readonly IdentityConstraintDefinition[];
  readonly substitutionGroupAffiliations: readonly ElementDeclaration[];
  readonly substitutionGroupExclusions: readonly DerivationMethod[];
  readonly disallowedSubstitutions: readonly (DerivationMethod | "substitution")[];
  /** The other declarations that may stand in its place: at any depth, unblocked, not abstract. */
  readonly substitutionGroup: readonly ElementDeclaration[];
  /** The abstract ones, which XSD 1.1 counts in the constraints on content models. Empty in XSD 1.0. */
  readonly abstractSubstitutes: readonly ElementDeclaration[];
}

export interface AttributeDeclaration extends Component {
  readonly kind: "attribute";
  readonly name: string;
  readonly targetNamespace: string;
  readonly scope: "global" | "local";
  readonly typeDefinition: SimpleTypeDefinition;
  readonly valueConstraint: ValueConstraint | undefined;
  /** Whether the type alternatives of descendants see the attribute. */
  readonly inheritable: boolean;
}

export interface AttributeUse extends Component {
  readonly kind: "attributeUse";
  readonly required: boolean;
  readonly attributeDeclaration: AttributeDeclaration;
  readonly valueConstraint: ValueConstraint | undefined;
  readonly inheritable: boolean;
}

export interface AttributeGroupDefinition extends Component {
  readonly kind: "attributeGroup";
  readonly name: string;
  readonly targetNamespace: string;
  readonly attributeUses: readonly AttributeUse[];
  readonly attributeWildcard: Wildcard | undefined;
}

export type Term = ElementDeclaration | ModelGroup | Wildcard;

/** A particle with `maxOccurs="0"` is no component, so `maxOccurs` is at least 1. */
export interface Particle extends Component {
  readonly kind: "particle";
  readonly minOccurs: number;
  /** `Infinity` for "unbounded". */
  readonly maxOccurs: number;
  readonly term: Term;
}

/** References to one named group share its model group. No group contains itself. */
export interface ModelGroup extends Component {
  readonly kind: "modelGroup";
  readonly compositor: "sequence" | "choice" | "all";
  readonly particles: readonly Particle[];
}

export interface ModelGroupDefinition extends Component {
  readonly kind: "group";
  readonly name: string;
  readonly targetNamespace: string;
  readonly modelGroup: ModelGroup;
}

export interface NotationDeclaration extends Component {
  readonly kind: "notation";
  readonly name: string;
  readonly targetNamespace: string;
  readonly systemIdentifier: string | undefined;
  readonly publicIdentifier: string | undefined;
}
