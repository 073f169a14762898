import { describeAtomic } from "./atomics.js";
import { XPathError } from "./error.js";
import {
  EMPTY,
  isNode,
  type Item,
  type Sequence,
  type XPathNode,
} from "./items.js";
import { nextNode, nodeAfter, rootOf } from "./nodes.js";
import { spend } from "./steps.js";

export type NodeTest = (node: XPathNode) => boolean;

/** Gives the nodes in the order of the axis: on a reverse axis, the nearest comes first. */
export type Axis = (item: Item, test: NodeTest) => XPathNode[];

export function contextNode(item: Item): XPathNode {
  if (isNode(item)) return item;
  throw new XPathError(
    "XPTY0020",
    `a step needs a node, but found ${describeAtomic(item)}`,
  );
}

type Advance = (node: XPathNode) => XPathNode | undefined;

const toNext: Advance = (node) => node.next;
const toParent: Advance = (node) => node.parent;

function collect(
  first: XPathNode | undefined,
  advance: Advance,
  test: NodeTest,
): XPathNode[] {
  const nodes: XPathNode[] = [];
  for (let node = first; node !== undefined; node = advance(node)) {
    spend(1);
    if (test(node)) nodes.push(node);
  }
  return nodes;
}

export const selfAxis: Axis = (item, test) => [contextNode(item)].filter(test);

export const childAxis: Axis = (item, test) =>
  collect(contextNode(item).firstChild, toNext, test);

export const attributeAxis: Axis = (item, test) =>
  collect(contextNode(item).firstAttribute, toNext, test);

export const descendantAxis: Axis = (item, test) => {
  const root = contextNode(item);
  return collect(root.firstChild, (node) => nextNode(node, root), test);
};

export const descendantOrSelfAxis: Axis = (item, test) => {
  const root = contextNode(item);
  return collect(root, (node) => nextNode(node, root), test);
};

export const parentAxis: Axis = (item, test) => {
  const { parent } = contextNode(item);
  return parent !== undefined && test(parent) ? [parent] : [];
};

export const ancestorAxis: Axis = (item, test) =>
  collect(contextNode(item).parent, toParent, test);

export const ancestorOrSelfAxis: Axis = (item, test) =>
  collect(contextNode(item), toParent, test);

export const followingSiblingAxis: Axis = (item, test) => {
  const { kind, parent, next } = contextNode(item);
  return kind === "attribute" || parent === undefined
    ? []
    : collect(next, toNext, test);
};

export const precedingSiblingAxis: Axis = (item, test) => {
  const origin = contextNode(item);
  const first = origin.parent?.firstChild;
  if (origin.kind === "attribute" || first === origin) return [];
  return collect(
    first,
    ({ next }) => (next === origin ? undefined : next),
    test,
  ).reverse();
};

export const followingAxis: Axis = (item, test) => {
  const origin = contextNode(item);
  const advance: Advance = (node) => nextNode(node, undefined);
  // The children of an element follow its attributes.
  const first =
    origin.kind === "attribute"
      ? origin.parent && advance(origin.parent)
      : nodeAfter(origin, undefined);
  return collect(first, advance, test);
};

export const precedingAxis: Axis = (item, test) => {
  const origin = contextNode(item);
  const ancestors = new Set(ancestorOrSelfAxis(origin, () => true));
  const advance: Advance = (node) => {
    const next = nextNode(node, undefined);
    return next !== undefined && next.order < origin.order ? next : undefined;
  };
  return collect(
    rootOf(origin),
    advance,
    (node) => !ancestors.has(node) && test(node),
  ).reverse();
};

/** The commonest step, without a test to call. */
export function childrenNamed(
  item: Item,
  namespace: string,
  localName: string,
): Sequence<XPathNode> {
  let nodes: XPathNode[] | undefined;
  for (
    let node = contextNode(item).firstChild;
    node !== undefined;
    node = node.next
  ) {
    spend(1);
    if (node.localName !== localName || node.namespace !== namespace) continue;
    if (nodes === undefined) nodes = [node];
    else nodes.push(node);
  }
  return nodes ?? EMPTY;
}

export function attributeNamed(
  item: Item,
  namespace: string,
  localName: string,
): Sequence<XPathNode> {
  for (
    let node = contextNode(item).firstAttribute;
    node !== undefined;
    node = node.next
  ) {
    spend(1);
    if (node.localName === localName && node.namespace === namespace)
      return [node];
  }
  return EMPTY;
}
