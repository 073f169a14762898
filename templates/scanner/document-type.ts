import type { FatalError } from "./faults.js";

export interface Entity {
  readonly name: string;
  /** The replacement text; undefined for an external entity, which is never read. */
  readonly text: string | undefined;
  readonly unparsed: boolean;
  /** The text as the scanner reads it. */
  window?: Uint8Array;
}

export interface AttributeDefinition {
  /** Whether its type is other than CDATA, so that spaces in its value collapse. */
  readonly tokenized: boolean;
  readonly defaultValue: string | undefined;
}

/** What a non-validating processor keeps of the DTD. It is empty for a document without one. */
export class DocumentType {
  declared = false;
  /** Whether there are declarations that a processor need not read, so that entities may be unknown. */
  partial = false;
  /** Whether the DTD is still being read, so that `partial` may yet change. */
  reading = false;
  /** The first unknown entity in a default value, and the fault that it is unless `partial`. */
  unresolved: { readonly name: string; readonly offset: number } | undefined =
    undefined;
  undeclared: FatalError | undefined = undefined;
  /** Set after a parameter entity that was not read, which might have overridden what follows. */
  ignoring = false;
  readonly parameterEntities: Map<string, Entity> = new Map();
  readonly entities: Map<string, Entity> = new Map();
  /** By the names of the element and the attribute, as written. */
  readonly attributeLists: Map<string, Map<string, AttributeDefinition>> =
    new Map();
  /** Whether any definition changes a start tag. */
  hasAttributeLists = false;
  /** The entities being expanded. */
  readonly open: Set<Entity> = new Set();
  /** Set to leave the entity in hand for one that it refers to, and come back to `resume`. */
  nested: { readonly entity: Entity; readonly resume: number } | undefined =
    undefined;
  /** The characters that entities and defaults have added. */
  expansion = 0;
}

/** Never changed: a DOCTYPE brings an object of its own. */
export const NO_DOCUMENT_TYPE: DocumentType =
  /* @__PURE__ */ new DocumentType();
