// The plan says how XML maps to values, as plain data that knows nothing of TypeScript's syntax.
// The emitted types, `parse` and `serialize` all follow it, which is what keeps them in agreement.
//
// Reading: the automaton gives each child element a position (see `basicParticles`), and
// `ObjectPlan.positions` gives the property that the child is stored in or appended to.
//
// Writing: `ObjectPlan.properties` is ordered so that, in every valid document, the children's
// properties never step backward in it (within `xs:all`, in some valid order). Writing each property
// in turn, and each array in its own order, therefore gives back the children in document order.
//
// Plans refer to components, never to the plans of other complex types, so they have no cycles and
// the `Planner` makes each on demand.
import type {
  AttributeUse,
  ElementDeclaration,
  Particle,
  SimpleTypeDefinition,
  TypeDefinition,
} from "../model/components.js";
import type { EnumerationFacet } from "../model/facets.js";

export interface BindingOptions {
  /** For integer types that may pass 2^53. The default is "bigint". */
  readonly integer?: "bigint" | "number" | undefined;
  /** The default is "string". */
  readonly decimal?: "string" | "number" | undefined;
}

export interface Enumeration {
  readonly facet: EnumerationFacet;
  /** What each of the facet's values parses to, however a document spells it. May repeat. */
  readonly literals: readonly (string | number | bigint)[];
}

interface ValuePlanProperties {
  /** An item or member under a pattern of its list or union may differ from its type's own plan. */
  readonly type: SimpleTypeDefinition;
  readonly enumeration: Enumeration | undefined;
}

/** How the text of a simple type becomes a value. */
export type ValuePlan = ValuePlanProperties &
  (
    | {
        /** A "string" is the text as written, after the type's whitespace normalization. */
        readonly kind: "string" | "boolean" | "bigint" | "bytes" | "qname";
      }
    | {
        readonly kind: "number";
        /** Set when only an option made this a number, so that losing a digit must be an error. */
        readonly mayLoseDigits: boolean;
      }
    | { readonly kind: "list"; readonly item: ValuePlan }
    /** The first member that accepts the text makes the value. */
    | { readonly kind: "union"; readonly members: readonly ValuePlan[] }
  );

/** One of the types that an element may have. */
export interface TypeVariant {
  /** Simple only for an element with type alternatives. */
  readonly type: TypeDefinition;
  /** The value of `$type`, undefined for the declared type. With it, a plain value goes in `$value`. */
  readonly tag: string | undefined;
}

/**
 * The value of an element. When nil, it is `{ $nil: true }` with the attributes and the `$type` if
 * its type allows attributes or has a tag, and otherwise `null`.
 */
export type ElementPlan =
  | {
      readonly kind: "simple";
      readonly value: ValuePlan;
      /** Whether `xsi:type` can name another type, which then goes in `$xsi` beside the value. */
      readonly hasXsi: boolean;
    }
  /** For a complex declared type, and for an element with alternatives, whatever its declared type. */
  | {
      readonly kind: "complex";
      /** Abstract types are left out. Elements that permit the same types share the array. */
      readonly variants: readonly TypeVariant[];
      /** Whether the alternatives may select `xs:anyType`. Under a type that is no variant, it is an `AnyContent`. */
      readonly mayBeUntyped: boolean;
    }
  /** `xs:anyType`: an `AnyContent`, whatever `xsi:type` says. */
  | { readonly kind: "any" };

/** An element as `{ name, value }`, and `$xsi` where its plan has that. */
export interface NodePlan {
  readonly name: string;
  readonly declaration: ElementDeclaration;
}

interface PropertyProperties {
  /** The key in the object. */
  readonly name: string;
  /** Whether every valid element that is not nil has it. An array is never empty, but absent. */
  readonly required: boolean;
}

export interface AttributeProperty extends PropertyProperties {
  readonly kind: "attribute";
  readonly use: AttributeUse;
  readonly value: ValuePlan;
}

/** `$value`, the text of simple content. */
export interface TextProperty extends PropertyProperties {
  readonly kind: "text";
  readonly value: ValuePlan;
}

/** Holds the values of the children with one name. */
export interface ElementProperty extends PropertyProperties {
  readonly kind: "element";
  readonly array: boolean;
  /** Several of each where the name stands at several positions. */
  readonly particles: readonly Particle[];
  readonly declarations: readonly ElementDeclaration[];
}

/** Holds nodes: a substitution group, `$any`, `$items` or `$content`. */
export interface NodesProperty extends PropertyProperties {
  readonly kind: "nodes";
  readonly role: "substitution" | "any" | "items" | "content";
  readonly array: boolean;
  /** The parts of the content model that it holds. */
  readonly particles: readonly Particle[];
  /** One for each declaration that it may hold. With role "content", strings stand among them. */
  readonly nodes: readonly NodePlan[];
  /** Whether it also holds wildcards' elements, each an `AnyElement` with no node around it. */
  readonly hasWildcard: boolean;
}

/** `$anyAttributes`, or the `$xsi` of the object's element properties. */
export interface ExtraProperty extends PropertyProperties {
  readonly kind: "anyAttributes" | "xsi";
}

export type ChildProperty = ElementProperty | NodesProperty;
export type Property = AttributeProperty | TextProperty | ChildProperty | ExtraProperty;

/** Properties that exclude each other. This only sharpens the types: reading and writing ignore it. */
export interface ChoicePlan {
  /** No property is in two choices. */
  readonly properties: readonly ChildProperty[];
  /** For each branch, what it says of each of `properties`. */
  readonly branches: readonly (readonly ("required" | "optional" | "absent")[])[];
}

export interface ObjectPlan {
  readonly kind: "object";
  /** One for each attribute use, in their order; `$anyAttributes`; the content; `$xsi`. */
  readonly properties: readonly Property[];
  /** For each position of the content model, the property that takes its elements. */
  readonly positions: readonly ChildProperty[];
  readonly choices: readonly ChoicePlan[];
}

/** Simple content without attributes needs no object around it. */
export type ComplexTypePlan = ObjectPlan | { readonly kind: "plain"; readonly value: ValuePlan };

export function allowsAttributes(type: TypeDefinition): boolean {
  if (type.kind === "simpleType") return false;
  return type.attributeUses.length > 0 || type.attributeWildcard !== undefined;
}
