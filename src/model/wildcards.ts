import type { ExpandedName } from "./names.js";
import type { Component } from "./source.js";

/** "defined" stands for the global declarations, and "sibling" for those of the content model. */
export type DisallowedName = ExpandedName | "defined" | "sibling";

export interface NamespaceConstraint {
  readonly variety: "any" | "enumeration" | "not";
  /** `##other` is "not" the target namespace and `""`, in both versions of XSD. */
  readonly namespaces: readonly string[];
  readonly disallowedNames: readonly DisallowedName[];
}

export interface Wildcard extends Component {
  readonly kind: "wildcard";
  readonly namespaceConstraint: NamespaceConstraint;
  readonly processContents: "strict" | "lax" | "skip";
}

/** Takes the children that a type's particle cannot: anywhere, or only after the particle's own. */
export interface OpenContent {
  readonly mode: "interleave" | "suffix";
  readonly wildcard: Wildcard;
}
