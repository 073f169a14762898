import { basename } from "node:path/posix";
import type { Definition } from "../documents/schema-document.js";
import { closestName } from "../../templates/xml/closest-name.js";
import type { Diagnostics } from "../model/diagnostics.js";
import type { ExpandedName } from "../model/names.js";
import type { SourceLocation } from "../model/source.js";
import { stringValue } from "./nodes.js";

/** Spelled as messages name them. */
export type SymbolSpace =
  "type" | "element" | "attribute" | "group" | "attribute group" | "notation";

const SYMBOL_SPACES: Readonly<Record<string, SymbolSpace>> = {
  simpleType: "type",
  complexType: "type",
  element: "element",
  attribute: "attribute",
  group: "group",
  attributeGroup: "attribute group",
  notation: "notation",
};

/** Each search reads the whole table, so a schema with many faults gets only so many. */
const MAX_SPELLING_SEARCHES = 20;

export function symbolSpaceOf({ node }: Definition): SymbolSpace {
  return SYMBOL_SPACES[node.localName]!;
}

export function nameOf({ node }: Definition): string {
  return stringValue(node, "name")!;
}

export function reportDuplicate(
  description: string,
  location: SourceLocation,
  first: SourceLocation,
  diagnostics: Diagnostics,
): void {
  const file = first.uri === location.uri ? "" : ` of "${basename(first.uri)}"`;
  const message = `${description} is already defined, on line ${first.line}${file}`;
  diagnostics.error("sch-props-correct", message, location);
}

/** The global definitions by name. Of two with one name, the first counts. */
export class SymbolTable {
  readonly definitions: Definition[] = [];
  /** Those that do not count. Nothing refers to them, but they may have faults of their own. */
  readonly duplicates: Definition[] = [];
  /** By symbol space, then namespace, then local name. */
  private readonly byName = new Map<SymbolSpace, Map<string, Map<string, Definition>>>();
  private readonly byLocalName = new Map<string, Definition[]>();
  private spellingSearches = 0;

  constructor(definitions: readonly Definition[], diagnostics: Diagnostics) {
    for (const definition of definitions) this.add(definition, diagnostics);
  }

  get(space: SymbolSpace, { namespace, localName }: ExpandedName): Definition | undefined {
    return this.byName.get(space)?.get(namespace)?.get(localName);
  }

  /** Whatever has this local name, in any namespace and symbol space. */
  namesakes(localName: string): readonly Definition[] {
    return this.byLocalName.get(localName) ?? [];
  }

  /** The name, among those defined and `others`, of which this one may be a misspelling. */
  closest(space: SymbolSpace, name: ExpandedName, others: readonly string[]): string | undefined {
    if (++this.spellingSearches > MAX_SPELLING_SEARCHES) return undefined;
    const candidates = this.definitions.filter(
      (definition) =>
        symbolSpaceOf(definition) === space &&
        definition.document.targetNamespace === name.namespace,
    );
    return closestName(name.localName, [...candidates.map(nameOf), ...others]);
  }

  private tableFor(space: SymbolSpace, namespace: string): Map<string, Definition> {
    if (!this.byName.has(space)) this.byName.set(space, new Map());
    const byNamespace = this.byName.get(space)!;
    if (!byNamespace.has(namespace)) byNamespace.set(namespace, new Map());
    return byNamespace.get(namespace)!;
  }

  private add(definition: Definition, diagnostics: Diagnostics): void {
    const space = symbolSpaceOf(definition);
    const name = nameOf(definition);
    const table = this.tableFor(space, definition.document.targetNamespace);
    const first = table.get(name);
    if (first !== undefined) {
      const { location } = definition.node;
      reportDuplicate(`${space} "${name}"`, location, first.node.location, diagnostics);
      this.duplicates.push(definition);
      return;
    }
    this.definitions.push(definition);
    table.set(name, definition);
    const namesakes = this.byLocalName.get(name);
    if (namesakes === undefined) this.byLocalName.set(name, [definition]);
    else namesakes.push(definition);
  }
}
