import type { NamespaceBindings, SourceLocation } from "../model/source.js";

/** An expression with the parts of the static context that its place in a schema gives it. */
export interface XPathSource {
  readonly expression: string;
  readonly namespaces: NamespaceBindings;
  /** For unprefixed names of elements and types. `""` for none. */
  readonly defaultNamespace: string;
  readonly baseUri: string | undefined;
  /** Of the attribute that holds the expression. */
  readonly location: SourceLocation;
}

/** The variables that a host may put in scope. Each is a property of the `DynamicContext`. */
export type HostVariable = "value";
