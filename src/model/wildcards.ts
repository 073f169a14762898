import type { Component } from "./source.js";

export interface NamespaceConstraint {
  readonly variety: "any" | "enumeration" | "not";
  /** `##other` is "not" the target namespace and `""`, in both versions of XSD. */
  readonly namespaces: readonly string[];
}

export interface Wildcard extends Component {
  readonly kind: "wildcard";
  readonly namespaceConstraint: NamespaceConstraint;
  readonly processContents: "strict" | "lax" | "skip";
}
