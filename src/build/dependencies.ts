import type { Definition, SchemaNode } from "../documents/schema-document.js";
import {
  childNamed,
  childrenNamed,
  descendantsThrough,
  type Reference,
  referencesIn,
} from "./nodes.js";

/** The `restriction` or `extension` of a type, where it has one. */
export function derivationOf(type: SchemaNode): SchemaNode | undefined {
  const content = childNamed(type, "simpleContent", "complexContent") ?? type;
  return childNamed(content, "restriction", "extension");
}

/** The references to definitions of its own kind that must be built before this one. */
export function dependenciesOf({ node, document }: Definition): Reference[] {
  const within = (holders: SchemaNode[], ...names: string[]): Reference[] => {
    const references: Reference[] = [];
    for (const holder of holders)
      for (const name of names)
        for (const reference of referencesIn(holder, name, document)) references.push(reference);
    return references;
  };
  switch (node.localName) {
    case "simpleType": {
      const parts = descendantsThrough(node, "simpleType", "restriction", "list", "union");
      return within(parts, "base", "itemType", "memberTypes");
    }
    case "complexType": {
      const derivation = derivationOf(node);
      return derivation ? within([derivation], "base") : [];
    }
    case "group":
      return within(descendantsThrough(node, "sequence", "choice", "all", "group"), "ref");
    case "attributeGroup":
      return within(childrenNamed(node, "attributeGroup"), "ref");
    case "element":
      return within([node], "substitutionGroup");
    default:
      return [];
  }
}

/**
 * Puts each item after those that it depends on. Each cycle is broken at one edge, so a builder
 * that finds a dependency not yet built has found a cycle, and is the only one to find it.
 */
export function inDependencyOrder<Item>(
  items: readonly Item[],
  dependencies: (item: Item) => readonly Item[],
): Item[] {
  const ordered: Item[] = [];
  const unvisited = new Set(items);
  const path: { item: Item; rest: Item[] }[] = [];
  const enter = (item: Item): void => {
    if (unvisited.delete(item)) path.push({ item, rest: dependencies(item).toReversed() });
  };
  for (const item of items) {
    enter(item);
    for (let top = path.at(-1); top !== undefined; top = path.at(-1)) {
      if (top.rest.length > 0) enter(top.rest.pop()!);
      else ordered.push(path.pop()!.item);
    }
  }
  return ordered;
}
