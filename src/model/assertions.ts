import type { Component, NamespaceBindings, SourceLocation } from "./source.js";

/** An XPath 2.0 expression, with the parts of its static context that a schema document gives. */
export interface XPathExpression {
  readonly expression: string;
  readonly namespaces: NamespaceBindings;
  /** For the names of elements and types that have no prefix. `""` is no namespace. */
  readonly defaultNamespace: string;
  readonly baseUri: string;
  /** Of the attribute that holds the expression. */
  readonly location: SourceLocation;
}

export interface Assertion extends Component {
  readonly kind: "assertion";
  readonly test: XPathExpression;
}
