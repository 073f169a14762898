import type { SchemaDocument, SchemaNode } from "./schema-document.js";

/** A document with the others of its namespace that it brings in. */
export interface LinkedDocument {
  readonly document: SchemaDocument;
  readonly text: string;
  /** The target of each `include`, `redefine` and `override` that was read. */
  readonly links: Map<SchemaNode, LinkedDocument>;
}

/** The children of one `override` that have one kind and name. */
export interface Replacement {
  readonly nodes: readonly SchemaNode[];
  readonly owner: SchemaDocument;
}

/** A document, and what has taken the place of its definition of some name on the way to it. */
export type Visit = readonly [LinkedDocument, Replacement | undefined];

export function namedChildren({ children }: SchemaNode): SchemaNode[] {
  return children.filter((node) => node.attributes.has("name"));
}

/** What a redefinition or an override shares with the definition that it replaces. */
export function kindAndName({ localName, attributes }: SchemaNode): string {
  return `${localName} "${attributes.get("name")!.value}"`;
}

/**
 * The documents that count as they are written. An entry that another brings in counts only in
 * that way, so that naming all the files of a schema does not undo its overrides.
 */
export function rootsOf(
  entries: ReadonlySet<LinkedDocument>,
  imported: ReadonlySet<LinkedDocument>,
): Set<LinkedDocument> {
  const roots = new Set([...entries, ...imported]);
  for (const entry of [...entries].reverse()) {
    if (imported.has(entry)) continue;
    roots.delete(entry);
    const reached = new Set(roots);
    for (const { links } of reached) for (const target of links.values()) reached.add(target);
    if (!reached.has(entry)) roots.add(entry);
  }
  return roots;
}

/**
 * The transformation for `xs:override` (Structures F.2). It treats each name by itself, so one
 * search for each name stands in for the transformed documents, which could be exponentially many.
 */
export class Overrides {
  /** By `kindAndName`, then by `override`. */
  private readonly replacements = new Map<string, Map<SchemaNode, Replacement>>();

  constructor(documents: readonly LinkedDocument[]) {
    for (const { document, links } of documents) {
      for (const link of links.keys()) if (link.localName === "override") this.add(link, document);
    }
  }

  affects(name: string): boolean {
    return this.replacements.has(name);
  }

  /** Each way in which a document is reached from `starts`, never by way of `avoided`. */
  visits(name: string, starts: Iterable<LinkedDocument>, avoided?: LinkedDocument): Visit[] {
    const visits: Visit[] = [];
    const seen = new Map<LinkedDocument, Set<Replacement | undefined>>();
    const visit = (linked: LinkedDocument, replacement: Replacement | undefined): void => {
      const ways = seen.get(linked) ?? new Set();
      if (linked === avoided || ways.has(replacement)) return;
      seen.set(linked, ways.add(replacement));
      visits.push([linked, replacement]);
    };
    for (const start of starts) visit(start, undefined);
    for (const [{ links }, outer] of visits) {
      for (const [link, target] of links) {
        // The outermost override wins, and none reaches through a redefinition.
        const replacement = outer ?? this.replacements.get(name)?.get(link);
        visit(target, link.localName === "redefine" ? undefined : replacement);
      }
    }
    return visits;
  }

  private add(override: SchemaNode, owner: SchemaDocument): void {
    for (const node of namedChildren(override)) {
      const name = kindAndName(node);
      const byOverride = this.replacements.get(name) ?? new Map<SchemaNode, Replacement>();
      const nodes = [...(byOverride.get(override)?.nodes ?? []), node];
      this.replacements.set(name, byOverride.set(override, { nodes, owner }));
    }
  }
}

/**
 * An overriding definition takes the defaults of the document that it lands in. Its references
 * mean what they do where it is written, so that document's imports come along.
 */
export function hostDocument(overridden: SchemaDocument, owner: SchemaDocument): SchemaDocument {
  const importedNamespaces = new Set([
    ...overridden.importedNamespaces,
    ...owner.importedNamespaces,
  ]);
  return { ...overridden, chameleon: owner.chameleon, importedNamespaces };
}

/** Whether two nodes say the same, wherever they stand. */
export function areEquivalent(a: SchemaNode, b: SchemaNode): boolean {
  return (
    a.localName === b.localName &&
    a.attributes.size === b.attributes.size &&
    a.children.length === b.children.length &&
    [...a.attributes].every(([name, { value }]) => b.attributes.get(name)?.value === value) &&
    [...a.namespaces].every(([prefix, uri]) => b.namespaces.get(prefix) === uri) &&
    a.namespaces.size === b.namespaces.size &&
    a.children.every((child, index) => areEquivalent(child, b.children[index]!))
  );
}
