// Functions and Operators, chapter 2.
import { XML_NAMESPACE } from "../../xml/namespace-names.js";
import { anyUriOf, qNameOf } from "../atomics.js";
import { itemToString } from "../atomize.js";
import { ancestorOrSelfAxis, attributeNamed } from "../axes.js";
import type { Atomic, Item, XPathNode } from "../items.js";
import { resolveReference } from "./uri-reference.js";

export function fnNodeName(node: XPathNode | undefined): Atomic | undefined {
  return node?.localName
    ? qNameOf(node.namespace, node.localName, node.prefix)
    : undefined;
}

export function fnNilled(node: XPathNode | undefined): boolean | undefined {
  return node?.kind === "element" ? node.nilled : undefined;
}

export function fnString(item: Item | undefined): string {
  return item === undefined ? "" : itemToString(item);
}

/** A document reaches the validator without a URI, so only `xml:base` gives one. */
export function fnBaseUri(node: XPathNode | undefined): Atomic | undefined {
  if (node === undefined) return undefined;
  const bases = ancestorOrSelfAxis(node, () => true)
    .flatMap((ancestor) => attributeNamed(ancestor, XML_NAMESPACE, "base"))
    .map(({ text }) => text);
  if (bases.length === 0) return undefined;
  return anyUriOf(
    bases.reduceRight((base, reference) => resolveReference(reference, base)),
  );
}

export function fnDocumentUri(
  _node: XPathNode | undefined,
): Atomic | undefined {
  return undefined;
}
