// The accessors of nodes that need no types.
import { XML_NAMESPACE } from "../xml/namespace-names.js";
import type { NamespaceBinding } from "../xml/names.js";
import type { XPathNode } from "./items.js";
import { READ_PER_STEP, spend } from "./steps.js";

/** The first node after `node` and its descendants, but not beyond the descendants of `root`. */
export function nodeAfter(
  node: XPathNode,
  root: XPathNode | undefined,
): XPathNode | undefined {
  for (
    let each = node;
    each !== root && each.parent !== undefined;
    each = each.parent
  ) {
    if (each.next !== undefined) return each.next;
  }
  return undefined;
}

/** The next node in document order among the descendants of `root`. Attributes are left out. */
export function nextNode(
  node: XPathNode,
  root: XPathNode | undefined,
): XPathNode | undefined {
  return node.firstChild ?? nodeAfter(node, root);
}

export function stringValue(node: XPathNode): string {
  let text = node.text;
  for (
    let each = node.firstChild;
    each !== undefined;
    each = nextNode(each, node)
  ) {
    spend(1);
    text += each.text;
  }
  spend(text.length / READ_PER_STEP);
  return text;
}

export function rootOf(node: XPathNode): XPathNode {
  while (node.parent !== undefined) node = node.parent;
  return node;
}

/** Undefined for a prefix that is not bound, and for "" where there is no default namespace. */
export function lookUpPrefix(
  bindings: NamespaceBinding | undefined,
  prefix: string,
): string | undefined {
  if (prefix === "xml") return XML_NAMESPACE;
  while (bindings !== undefined && bindings.prefix !== prefix)
    bindings = bindings.outer;
  return bindings?.namespace || undefined;
}

/** By prefix, with "" for a default namespace. */
export function inScopeNamespaces(node: XPathNode): Map<string, string> {
  const namespaces = new Map([["xml", XML_NAMESPACE]]);
  for (
    let binding = node.namespaces;
    binding !== undefined;
    binding = binding.outer
  ) {
    if (!namespaces.has(binding.prefix))
      namespaces.set(binding.prefix, binding.namespace);
  }
  return new Map([...namespaces].filter(([, namespace]) => namespace !== ""));
}
