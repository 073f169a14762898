// Small parts of compiled expressions.
import { contextItem, type DynamicContext } from "./context.js";
import { EMPTY, type Item, type Sequence } from "./items.js";
import { spend } from "./steps.js";

/** Outside any predicate or step, the position and the size are both 1, if there is a focus. */
export function contextPosition(context: DynamicContext): number {
  contextItem(context);
  return 1;
}

export function optionalItem(item: Item | undefined): Sequence {
  return item === undefined ? EMPTY : [item];
}

export function optionalValue<Value>(
  value: Value | undefined,
  toItem: (value: Value) => Item,
): Sequence {
  return value === undefined ? EMPTY : [toItem(value)];
}

export function someItem(
  items: Sequence,
  satisfies: (item: Item) => boolean,
): boolean {
  return items.some((item) => {
    spend(1);
    return satisfies(item);
  });
}

export function everyItem(
  items: Sequence,
  satisfies: (item: Item) => boolean,
): boolean {
  return !someItem(items, (item) => !satisfies(item));
}
