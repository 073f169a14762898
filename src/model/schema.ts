import type { SchemaParameter } from "./assertions.js";
import type {
  AttributeDeclaration,
  AttributeGroupDefinition,
  ElementDeclaration,
  ModelGroupDefinition,
  NotationDeclaration,
  TypeDefinition,
} from "./components.js";
import type { Diagnostic } from "./diagnostics.js";
import type { IdentityConstraintDefinition } from "./identity-constraints.js";
import type { SchemaQueries } from "./queries.js";
import type { Annotation, NamespaceBindings } from "./source.js";

export type XsdVersion = "1.0" | "1.1";

/** A schema document that contributed to the schema. */
export interface SchemaDocumentInformation {
  readonly uri: string;
  readonly targetNamespace: string;
  /** The bindings on its `xs:schema` element, from which prefixes are chosen. */
  readonly namespaces: NamespaceBindings;
  readonly annotations: readonly Annotation[];
}

/** The global components, in the order in which the schema documents give them. */
export interface SchemaComponents {
  readonly xsdVersion: XsdVersion;
  /** The entry documents come first. */
  readonly documents: readonly SchemaDocumentInformation[];
  /** The built-in types come first. */
  readonly typeDefinitions: readonly TypeDefinition[];
  readonly elementDeclarations: readonly ElementDeclaration[];
  readonly attributeDeclarations: readonly AttributeDeclaration[];
  readonly modelGroupDefinitions: readonly ModelGroupDefinition[];
  readonly attributeGroupDefinitions: readonly AttributeGroupDefinition[];
  readonly notationDeclarations: readonly NotationDeclaration[];
  readonly identityConstraintDefinitions: readonly IdentityConstraintDefinition[];
  /** Absent if no document declares one. */
  readonly parameters?: readonly SchemaParameter[];
}

/** A compiled schema: the read-only component model. */
export interface Schema extends SchemaComponents, SchemaQueries {
  readonly warnings: readonly Diagnostic[];
}
