import type { Diagnostics } from "../model/diagnostics.js";
import {
  type CatalogEntry,
  type IdentifierKind,
  normalizeIdentifier,
  readCatalogFile,
} from "./catalog-file.js";
import type { Resource, Resources, Unavailable } from "./sources.js";
import { resolveUri } from "./uris.js";

/** Delegation that finds nothing ends the search. */
const DEAD_END = Symbol("dead end");
type Outcome = string | typeof DEAD_END | undefined;

/** Resolution by OASIS XML Catalogs 1.1. Further catalogs are read when a search reaches them. */
export class Catalog {
  private readonly files = new Map<string, readonly CatalogEntry[]>();
  private readonly rootUri: string;
  private readonly resources: Resources;
  private readonly diagnostics: Diagnostics;

  constructor(source: string | URL, resources: Resources, diagnostics: Diagnostics) {
    const root = resources.require(source);
    this.rootUri = root.absoluteUri;
    this.resources = resources;
    this.diagnostics = diagnostics;
    this.files.set(this.rootUri, readCatalogFile(root, diagnostics));
  }

  /** Tools disagree on which kind of entry maps a schema, so every kind is tried. */
  lookUp(identifier: string): string | undefined {
    for (const kind of ["uri", "system", "public"] as const) {
      const normalized = normalizeIdentifier(kind, identifier);
      const outcome = this.search(this.rootUri, kind, normalized, new Set());
      if (typeof outcome === "string") return outcome;
    }
    return undefined;
  }

  /**
   * A vendored copy keeps its URL as its identity and base. So its references mean what they did on
   * the server, whatever redirects and queries did to the names of the files.
   */
  withOriginalBase(found: Resource | Unavailable): Resource | Unavailable {
    if ("reason" in found) return found;
    for (const entries of this.files.values()) {
      const copied = entries.find(({ base, target }) => base && target === found.absoluteUri);
      if (copied) return { ...found, absoluteUri: copied.base! };
    }
    return found;
  }

  private search(uri: string, kind: IdentifierKind, id: string, visited: Set<string>): Outcome {
    if (visited.has(uri)) return undefined;
    visited.add(uri);
    const entries = this.files.get(uri)!;
    const longestFirst = (action: CatalogEntry["action"]): CatalogEntry[] =>
      entries
        .filter((entry) => entry.kind === kind && entry.action === action && matches(entry, id))
        .sort((a, b) => b.match.length - a.match.length);

    const [exact] = longestFirst("exact");
    if (exact) return exact.target;
    const [rewrite] = longestFirst("rewrite");
    if (rewrite) return resolveUri(rewrite.target + id.slice(rewrite.match.length), uri);
    const [suffix] = longestFirst("suffix");
    if (suffix) return suffix.target;

    const delegates = longestFirst("delegate");
    const further = delegates.length > 0 ? delegates : entries.filter((e) => e.action === "next");
    for (const entry of further) {
      this.readFurther(entry);
      const outcome = this.search(entry.target, kind, id, visited);
      if (outcome !== undefined) return outcome;
    }
    return delegates.length > 0 ? DEAD_END : undefined;
  }

  private readFurther({ target, location }: CatalogEntry): void {
    if (this.files.has(target)) return;
    const resource = this.resources.fromUri(target);
    if ("reason" in resource) {
      const message = `the catalog "${target}" is ignored: ${resource.reason}`;
      this.diagnostics.warning("catalog", message, location);
    }
    this.files.set(target, "reason" in resource ? [] : readCatalogFile(resource, this.diagnostics));
  }
}

function matches({ action, match }: CatalogEntry, identifier: string): boolean {
  if (action === "exact") return identifier === match;
  return action === "suffix" ? identifier.endsWith(match) : identifier.startsWith(match);
}
