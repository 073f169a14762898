import fc from "fast-check";
import fontoxpath from "fontoxpath";
import { expect, test } from "vitest";
import { isNode, type XPathNode } from "../templates/xpath/items.js";
import { randomDocument, randomExpression } from "./support/random-xpath.js";
import { evaluateItems, showItem } from "./support/xpath.js";

const NODE_TYPES = { element: 1, attribute: 2, text: 3, document: 9 };

function siblingsFrom(first: XPathNode | undefined) {
  const nodes = [];
  for (let node = first; node; node = node.next) nodes.push(node);
  return nodes;
}

/** The same tree, with the properties of a DOM that fontoxpath reads. */
function toDom(node: XPathNode, parent: object | null = null) {
  const { kind, localName, text, order } = node;
  const dom = {
    order,
    localName,
    nodeName: localName,
    name: localName,
    namespaceURI: null,
    prefix: null,
  };
  const childNodes = siblingsFrom(node.firstChild).map((child): object => toDom(child, dom));
  const attributes = siblingsFrom(node.firstAttribute).map((attribute): object =>
    toDom(attribute, dom),
  );
  childNodes.forEach((child, index) =>
    Object.assign(child, {
      previousSibling: childNodes[index - 1] ?? null,
      nextSibling: childNodes[index + 1] ?? null,
    }),
  );
  return Object.assign(dom, {
    nodeType: NODE_TYPES[kind],
    [kind === "attribute" ? "ownerElement" : "parentNode"]: parent,
    [kind === "attribute" ? "value" : "data"]: text,
    childNodes,
    attributes,
    firstChild: childNodes[0] ?? null,
    lastChild: childNodes.at(-1) ?? null,
    getAttribute: (name: string) =>
      siblingsFrom(node.firstAttribute).find((one) => one.localName === name)?.text ?? null,
  });
}

function domOf(node: XPathNode): ReturnType<typeof toDom> {
  if (node.parent === undefined) return toDom(node);
  const index = siblingsFrom(node.parent.firstChild).indexOf(node);
  return domOf(node.parent).childNodes[index] as ReturnType<typeof toDom>;
}

function contextNode(xml: string, choice: number) {
  const elements = evaluateItems("., ., .//*", { xml });
  return elements[choice % elements.length] as XPathNode;
}

function theirs(expression: string, tree: XPathNode) {
  const { evaluateXPath } = fontoxpath;
  const items = evaluateXPath(expression, domOf(tree), null, null, evaluateXPath.ALL_RESULTS_TYPE, {
    disableCache: true,
  });
  return items.map((item) =>
    typeof item === "object" ? (item as unknown as XPathNode).order : String(item),
  );
}

test("compiled XPath agrees with fontoxpath on random expressions", () => {
  let nonEmpty = 0;
  const property = fc.property(
    randomExpression,
    randomDocument,
    fc.nat(20),
    (expression, xml, choice) => {
      const tree = contextNode(xml, choice);
      const ours = evaluateItems(expression, { xml: tree }).map((item) =>
        isNode(item) ? item.order : showItem(item),
      );
      expect(ours).toEqual(theirs(expression, tree));
      if (ours.length > 0) nonEmpty++;
    },
  );
  fc.assert(property, { seed: 5, numRuns: 600 });
  expect(nonEmpty).toBeGreaterThan(300);
}, 60_000);
