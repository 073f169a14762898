// Path expressions, predicates, and the operators on nodes.
import { booleanSequence, describeAtomic } from "./atomics.js";
import { effectiveBoolean } from "./atomize.js";
import { contextNode } from "./axes.js";
import type { Focused } from "./context.js";
import { XPathError } from "./error.js";
import {
  EMPTY,
  isNode,
  isNumeric,
  type Item,
  type Sequence,
  type XPathNode,
} from "./items.js";
import { rootOf } from "./nodes.js";
import { ITEM_STEPS, spend } from "./steps.js";

function requireNodes(
  sequence: Sequence,
  code: string,
  operator: string,
): Sequence<XPathNode> {
  spend(sequence.length);
  for (const item of sequence) {
    if (isNode(item)) continue;
    throw new XPathError(
      code,
      `"${operator}" needs nodes, but found ${describeAtomic(item)}`,
    );
  }
  return sequence as Sequence<XPathNode>;
}

/** Also drops duplicates. For nodes alone. */
export function inDocumentOrder(sequence: Sequence): Sequence<XPathNode> {
  const nodes = sequence as Sequence<XPathNode>;
  for (let index = 1; index < nodes.length; index++) {
    if (nodes[index - 1]!.order >= nodes[index]!.order) {
      spend(nodes.length * ITEM_STEPS);
      return [...new Set(nodes)].sort((a, b) => a.order - b.order);
    }
  }
  return nodes;
}

function stepFromEach(origins: Sequence, step: Focused<Sequence>): Sequence {
  const items: Item[] = [];
  // Steps such as `following::*` find each node many times, so long results drop duplicates early.
  let seen: Set<Item> | undefined;
  for (let index = 0; index < origins.length; index++) {
    if (items.length > 4 * origins.length + 1024) seen ??= new Set(items);
    for (const item of step(origins[index]!, index + 1, origins.length)) {
      if (
        seen !== undefined &&
        isNode(item) &&
        seen.size === seen.add(item).size
      )
        continue;
      spend(isNode(item) ? 1 : ITEM_STEPS);
      items.push(item);
    }
  }
  return items;
}

/** The operator "/". */
export function pathStep(
  sequence: Sequence,
  step: Focused<Sequence>,
): Sequence {
  const origins = requireNodes(sequence, "XPTY0019", "/");
  const items =
    origins.length === 1
      ? step(origins[0]!, 1, 1)
      : stepFromEach(origins, step);
  if (items.length <= 1 || !items.some(isNode)) return items;
  if (items.every(isNode)) return inDocumentOrder(items);
  throw new XPathError(
    "XPTY0018",
    "the last step of a path gives both nodes and atomic values",
  );
}

/** A leading "/". */
export function rootStep(item: Item): Sequence<XPathNode> {
  const root = rootOf(contextNode(item));
  if (root.kind === "document") return [root];
  throw new XPathError(
    "XPDY0050",
    'a path starts with "/", but the tree has no document node: start it with "./"',
  );
}

function holds(result: Sequence | boolean, position: number): boolean {
  if (typeof result === "boolean") return result;
  const first = result[0];
  return result.length === 1 && isNumeric(first!)
    ? first.value === position
    : effectiveBoolean(result);
}

export function filterItems<Member extends Item>(
  sequence: Sequence<Member>,
  predicate: Focused<Sequence | boolean>,
): Sequence<Member> {
  const size = sequence.length;
  spend(size);
  return sequence.filter((item, index) =>
    holds(predicate(item, index + 1, size), index + 1),
  );
}

/** A predicate that is a number. */
export function itemAt<Member extends Item>(
  sequence: Sequence<Member>,
  position: number,
): Sequence<Member> {
  const item = sequence[position - 1];
  return item === undefined ? EMPTY : [item];
}

export function unionNodes(a: Sequence, b: Sequence): Sequence<XPathNode> {
  return inDocumentOrder(requireNodes([...a, ...b], "XPTY0004", "union"));
}

function selectNodes(
  a: Sequence,
  operator: "intersect" | "except",
  b: Sequence,
): Sequence<XPathNode> {
  const others = new Set(requireNodes(b, "XPTY0004", operator));
  const nodes = requireNodes(a, "XPTY0004", operator);
  return inDocumentOrder(
    nodes.filter((node) => others.has(node) === (operator === "intersect")),
  );
}

export function intersectNodes(a: Sequence, b: Sequence): Sequence<XPathNode> {
  return selectNodes(a, "intersect", b);
}

export function exceptNodes(a: Sequence, b: Sequence): Sequence<XPathNode> {
  return selectNodes(a, "except", b);
}

function compareNodes(
  a: Sequence,
  operator: string,
  b: Sequence,
  sign: number,
): Sequence {
  if (a.length > 1 || b.length > 1) {
    throw new XPathError(
      "XPTY0004",
      `"${operator}" needs at most one node on each side`,
    );
  }
  const [left, right] = requireNodes([...a, ...b], "XPTY0004", operator);
  return right === undefined
    ? EMPTY
    : booleanSequence(Math.sign(left!.order - right.order) === sign);
}

export function isSameNode(a: Sequence, b: Sequence): Sequence {
  return compareNodes(a, "is", b, 0);
}

export function nodePrecedes(a: Sequence, b: Sequence): Sequence {
  return compareNodes(a, "<<", b, -1);
}

export function nodeFollows(a: Sequence, b: Sequence): Sequence {
  return compareNodes(a, ">>", b, 1);
}
