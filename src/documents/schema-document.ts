import type { NamespaceBindings, SourceLocation } from "../model/source.js";

export interface SchemaAttribute {
  /** Whitespace-collapsed, except `value`, `default`, `fixed` and XPath expressions. */
  readonly value: string;
  readonly location: SourceLocation;
}

/**
 * An element of a schema document in the XSD namespace, or one of Saxon's extensions.
 * What the schema for schemas forbids has
 * been reported and removed: attributes have their lexical forms, QNames have bound prefixes, and
 * a node that lacked a required attribute is gone. A required child may still be absent.
 */
export interface SchemaNode {
  readonly localName: string;
  /** By `expandedNameKey`, so an unqualified attribute goes by its name. */
  readonly attributes: ReadonlyMap<string, SchemaAttribute>;
  /** Empty for `documentation`. Those of an `appinfo` are its `saxon:param` elements. */
  readonly children: readonly SchemaNode[];
  /** The text under a `documentation`; otherwise empty. */
  readonly text: string;
  readonly namespaces: NamespaceBindings;
  readonly location: SourceLocation;
}

/** A file in one target namespace. A chameleon is one document for each, which share their nodes. */
export interface SchemaDocument {
  readonly uri: string;
  readonly root: SchemaNode;
  readonly targetNamespace: string;
  /** Whether it took its namespace from an includer: references to no namespace then mean that. */
  readonly chameleon: boolean;
  readonly importedNamespaces: ReadonlySet<string>;
}

/** The source of a global component. */
export interface Definition {
  readonly node: SchemaNode;
  readonly document: SchemaDocument;
  /** For a child of `redefine`: what it replaces, and what its reference to itself means. */
  readonly redefines: Definition | undefined;
}

export interface SchemaDocumentSet {
  /** The entry documents come first. */
  readonly documents: readonly SchemaDocument[];
  /** Those in force: a replaced definition is reached through `redefines` alone. */
  readonly definitions: readonly Definition[];
  /** By namespace, why a document for it was not read, to explain references that then fail. */
  readonly unread: ReadonlyMap<string, string>;
  /** The namespaces with a file that was reported as no schema document, which explains whatever they lack. */
  readonly damaged: ReadonlySet<string>;
}
