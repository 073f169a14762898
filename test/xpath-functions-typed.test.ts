// The trees are built by hand: an assertion never sees a document node, which id() and idref() need.
import { expect, test } from "vitest";
import * as runtime from "../templates/index.js";
import { XML_NAMESPACE } from "../templates/xml/namespace-names.js";
import { stringOf } from "../templates/xpath/atomics.js";
import { xsDecimal, xsID, xsIDREFS, xsString } from "../templates/xpath/built-in-types.js";
import type { SchemaType } from "../templates/xpath/items.js";
import { complexSchemaType, xsAnyType } from "../templates/xpath/schema-types.js";
import { TreeBuilder } from "../templates/xpath/tree.js";

const elementOnly = complexSchemaType("record", xsAnyType, "element-only");

function element(
  tree: TreeBuilder,
  name: string,
  type: SchemaType | undefined,
  fill: () => unknown,
) {
  const node = tree.startElement("", name, "");
  fill();
  tree.end();
  node.type = type;
  return node;
}

function leaf(text: string, type?: SchemaType, tree = new TreeBuilder(), name = "leaf") {
  return element(tree, name, type, () => tree.text(text));
}

test("id, element-with-id and idref go by the types of nodes", () => {
  const tree = new TreeBuilder();
  tree.startDocument();
  const root = element(tree, "root", elementOnly, () => {
    element(tree, "first", elementOnly, () => tree.attribute("", "key", "", "k1", xsID));
    element(tree, "second", elementOnly, () => leaf(" k2 ", xsID, tree, "code"));
    element(tree, "again", elementOnly, () => tree.attribute("", "key", "", "k1", xsID));
    element(tree, "untyped", undefined, () => tree.attribute(XML_NAMESPACE, "id", "xml", "k4"));
    leaf("k3", xsString, tree, "plain");
    leaf("k1 k2", xsIDREFS, tree, "links");
  });
  const names = (search: typeof runtime.fnId, ...ids: string[]) =>
    search(ids.map(stringOf), root).map(({ localName }) => localName);
  expect(names(runtime.fnId, "k3 k2", "k1")).toEqual(["first", "code"]);
  expect(names(runtime.fnElementWithId, "k3 k2", "k1")).toEqual(["first", "second"]);
  expect(names(runtime.fnId, "k4")).toEqual(["untyped"]);
  expect(names(runtime.fnIdref, "k1", "k2", "k3")).toEqual(["links"]);
  expect(names(runtime.fnIdref, "k1 k2")).toEqual([]);
  expect(() => runtime.fnId([], leaf("k1", xsID))).toThrow(
    expect.objectContaining({ code: "FODC0001" }),
  );
});

test("deep-equal compares typed values, and never simple content with mixed", () => {
  expect(runtime.fnDeepEqual([leaf("1.0", xsDecimal)], [leaf("01", xsDecimal)])).toBe(true);
  expect(runtime.fnDeepEqual([leaf("1.0")], [leaf("01")])).toBe(false);
  expect(runtime.fnDeepEqual([leaf("1", xsString)], [leaf("1")])).toBe(false);
  expect(runtime.fnDeepEqual([leaf(" ", elementOnly)], [leaf("\n", elementOnly)])).toBe(true);
});

test("deep-equal takes trees of any depth", () => {
  const chain = (text: string) => {
    const tree = new TreeBuilder();
    const root = tree.startElement("", "link", "");
    for (let depth = 0; depth < 20_000; depth++) tree.startElement("", "link", "");
    leaf(text, undefined, tree);
    return [root];
  };
  expect(runtime.fnDeepEqual(chain("a"), chain("a"))).toBe(true);
  expect(runtime.fnDeepEqual(chain("a"), chain("b"))).toBe(false);
});

test("nilled is true for a nilled element", () => {
  expect(runtime.fnNilled(Object.assign(leaf("", xsDecimal), { nilled: true }))).toBe(true);
});
