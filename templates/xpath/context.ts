import type { ValueContext } from "../datatypes/simple-type.js";
import { XPathError } from "./error.js";
import type { Atomic, Item, Sequence } from "./items.js";

/** The implicit timezone is always UTC. Predicates and steps get their focus as arguments. */
export interface DynamicContext {
  /** Absent for the assertions of a simple type. */
  readonly item: Item | undefined;
  /** `$value`. */
  readonly value: Sequence<Atomic>;
  /** The current time in milliseconds since 1970, the same throughout a validation. */
  readonly now: number;
  readonly parameters?: ValueContext["parameters"];
}

export type XPath = (context: DynamicContext) => Sequence;

/** An expression that is evaluated once for each item of a sequence. Positions start at 1. */
export type Focused<Result> = (
  item: Item,
  position: number,
  size: number,
) => Result;

export function contextItem({ item }: DynamicContext): Item {
  if (item === undefined)
    throw new XPathError("XPDY0002", "there is no context item");
  return item;
}
