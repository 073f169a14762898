// Functions and Operators, sections 15.5.2, 15.5.3 and 15.5.7.
import { isQName } from "../../datatypes/qualified-name.js";
import { normalize, splitItems } from "../../datatypes/white-space.js";
import { XML_NAMESPACE } from "../../xml/namespace-names.js";
import { atomicToString } from "../atomics.js";
import { typedValue } from "../atomize.js";
import { attributeAxis, descendantAxis } from "../axes.js";
import { xsID, xsIDREF } from "../built-in-types.js";
import { XPathError } from "../error.js";
import { type Atomic, EMPTY, type Sequence, type XPathNode } from "../items.js";
import { rootOf, stringValue } from "../nodes.js";
import { inDocumentOrder } from "../paths.js";
import { derivesFrom } from "../schema-types.js";
import { contentOf } from "./content.js";

function elementsAndAttributes(node: XPathNode): XPathNode[] {
  const root = rootOf(node);
  if (root.kind !== "document")
    throw new XPathError("FODC0001", "the node is not in a document");
  return descendantAxis(root, ({ kind }) => kind === "element").flatMap(
    (element) => [element, ...attributeAxis(element, () => true)],
  );
}

function simpleValue(node: XPathNode): Sequence<Atomic> {
  return contentOf(node) === "simple" ? typedValue(node) : EMPTY;
}

function isId(node: XPathNode): boolean {
  if (node.kind === "attribute" && node.namespace === XML_NAMESPACE)
    return node.localName === "id";
  const values = simpleValue(node);
  return values.length === 1 && derivesFrom(values[0]!.type, xsID);
}

function ncNamesAmong(names: readonly string[]): Set<string> {
  return new Set(names.filter((name) => isQName(name) && !name.includes(":")));
}

/** For each ID that the references name, the first element or attribute that holds it. */
function holders(references: Sequence<Atomic>, node: XPathNode): XPathNode[] {
  const wanted = ncNamesAmong(
    references.flatMap((list) => splitItems(atomicToString(list))),
  );
  return elementsAndAttributes(node).filter(
    (holder) =>
      isId(holder) && wanted.delete(normalize(stringValue(holder), "collapse")),
  );
}

export function fnId(
  references: Sequence<Atomic>,
  node: XPathNode,
): Sequence<XPathNode> {
  const elements = holders(references, node).map((holder) =>
    holder.kind === "attribute" ? holder.parent! : holder,
  );
  return [...new Set(elements)];
}

export function fnElementWithId(
  references: Sequence<Atomic>,
  node: XPathNode,
): Sequence<XPathNode> {
  const parents = holders(references, node).map(({ parent }) => parent!);
  return inDocumentOrder(parents.filter(({ kind }) => kind === "element"));
}

export function fnIdref(
  ids: Sequence<Atomic>,
  node: XPathNode,
): Sequence<XPathNode> {
  const wanted = ncNamesAmong(
    ids.map((id) => normalize(atomicToString(id), "collapse")),
  );
  return elementsAndAttributes(node).filter(
    (holder) =>
      simpleValue(holder).some(({ type }) => derivesFrom(type, xsIDREF)) &&
      splitItems(stringValue(holder)).some((name) => wanted.has(name)),
  );
}
