// Functions and Operators, sections 15.1 and 15.2: the functions that do not look into items.
import { XPathError } from "../error.js";
import type { Sequence } from "../items.js";
import { ITEM_STEPS, spend } from "../steps.js";
import { selectedRange } from "./positions.js";

export function fnInsertBefore(
  items: Sequence,
  position: number,
  inserts: Sequence,
): Sequence {
  spend((items.length + inserts.length) * ITEM_STEPS);
  const index = Math.max(position - 1, 0);
  return [...items.slice(0, index), ...inserts, ...items.slice(index)];
}

export function fnRemove(items: Sequence, position: number): Sequence {
  spend(items.length);
  return items.filter((_, index) => index !== position - 1);
}

export function fnReverse(items: Sequence): Sequence {
  spend(items.length);
  return [...items].reverse();
}

export function fnSubsequence(
  items: Sequence,
  start: number,
  length?: number,
): Sequence {
  const selected = items.slice(...selectedRange(start, length));
  spend(selected.length);
  return selected;
}

export function fnUnordered(items: Sequence): Sequence {
  return items;
}

export function fnZeroOrOne(items: Sequence): Sequence {
  if (items.length <= 1) return items;
  throw new XPathError(
    "FORG0003",
    `expected at most one item, but found ${items.length}`,
  );
}

export function fnOneOrMore(items: Sequence): Sequence {
  if (items.length >= 1) return items;
  throw new XPathError(
    "FORG0004",
    "expected at least one item, but found none",
  );
}

export function fnExactlyOne(items: Sequence): Sequence {
  if (items.length === 1) return items;
  throw new XPathError(
    "FORG0005",
    `expected one item, but found ${items.length}`,
  );
}
