import type { Definition, SchemaDocument, SchemaNode } from "../documents/schema-document.js";
import type {
  AttributeDeclaration,
  AttributeGroupDefinition,
  ElementDeclaration,
  ModelGroup,
  ModelGroupDefinition,
  NotationDeclaration,
  TypeDefinition,
} from "../model/components.js";
import type { Diagnostics } from "../model/diagnostics.js";
import type { XsdVersion } from "../model/schema.js";
import type { ComponentInventory } from "./built-schema.js";
import type { ParametersByDocument } from "./parameters.js";
import type { SymbolTable } from "./symbols.js";

export type Writable<Value> = { -readonly [Key in keyof Value]: Value[Key] };

/** A declaration that others can already refer to, though it has no type yet. */
export interface PendingElement {
  readonly declaration: Writable<ElementDeclaration>;
  readonly node: SchemaNode;
  readonly scope: Scope;
}

/** The state of one run of the builder. */
export interface Build {
  readonly xsdVersion: XsdVersion;
  readonly diagnostics: Diagnostics;
  readonly symbols: SymbolTable;
  readonly parameters: ParametersByDocument;
  readonly unread: ReadonlyMap<string, string>;
  readonly damaged: ReadonlySet<string>;
  readonly all: { readonly [Kind in keyof ComponentInventory]: ComponentInventory[Kind][number][] };

  // The global components built so far.
  readonly types: Map<Definition, TypeDefinition>;
  readonly elements: Map<Definition, ElementDeclaration>;
  readonly attributes: Map<Definition, AttributeDeclaration>;
  readonly groups: Map<Definition, ModelGroupDefinition>;
  readonly attributeGroups: Map<Definition, AttributeGroupDefinition>;
  readonly notations: Map<Definition, NotationDeclaration>;

  /** What a group lacks, which becomes the `missing` of the types that use it. */
  readonly incomplete: Map<ModelGroup | AttributeGroupDefinition, string>;
  /** Declarations that no document gives, by expanded name, so that references agree on one. */
  readonly undeclaredElements: Map<string, ElementDeclaration>;
  readonly undeclaredAttributes: Map<string, AttributeDeclaration>;
  /** Every element declaration. This work list is what keeps recursion inside one definition. */
  readonly pendingElements: PendingElement[];
}

/** Where a node stands: inside which global definition, of which document. */
export interface Scope {
  readonly build: Build;
  readonly definition: Definition;
  readonly document: SchemaDocument;
}

export function scopeOf(definition: Definition, build: Build): Scope {
  return { build, definition, document: definition.document };
}
