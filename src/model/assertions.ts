import { expandedNameKey } from "./names.js";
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
  /** Those of its schema document that are in scope. Absent if there are none. */
  readonly parameters?: readonly SchemaParameter[];
}

/** A `saxon:param`: a variable whose value the caller of a validation may give. */
export interface SchemaParameter {
  readonly name: string;
  readonly namespace: string;
  /** A sequence type. */
  readonly as: XPathExpression;
  /** The default value. */
  readonly select: XPathExpression | undefined;
  readonly location: SourceLocation;
}

/** The name by which a caller gives its value. */
export function parameterKey({ namespace, name }: SchemaParameter): string {
  return expandedNameKey(namespace, name);
}

export interface CustomMessage {
  /** From `saxon:message`: what to report in place of the usual message. */
  readonly message?: string;
}

export interface Assertion extends Component, CustomMessage {
  readonly kind: "assertion";
  readonly test: XPathExpression;
}
