import type { ValueContext } from "../datatypes/simple-type.js";
import type { DynamicContext } from "../xpath/context.js";
import { XPathError } from "../xpath/error.js";
import type { Atomic, Item, Sequence } from "../xpath/items.js";

/** A test as the schema spells it, and compiled to its effective boolean value. */
export type Test = readonly [source: string, holds: (context: DynamicContext) => boolean];

const clocks = /* @__PURE__ */ new WeakMap<ValueContext, number>();

/** The context of a test. `episode` stands for the validation, throughout which time stands still. */
export class Evaluation implements DynamicContext {
  readonly item: Item | undefined;
  readonly value: Sequence<Atomic>;
  private readonly episode: ValueContext;

  constructor(item: Item | undefined, value: Sequence<Atomic>, episode: ValueContext) {
    this.item = item;
    this.value = value;
    this.episode = episode;
  }

  get now(): number {
    if (!clocks.has(this.episode)) clocks.set(this.episode, Date.now());
    return clocks.get(this.episode)!;
  }

  /** Undefined if the test holds. Otherwise it ends a sentence about what was tested. */
  failure([source, holds]: Test): string | undefined {
    let cause = "";
    try {
      if (holds(this)) return undefined;
    } catch (error) {
      // A number or a string may outgrow what JavaScript can hold.
      if (error instanceof RangeError) cause = `, which passed a limit: ${error.message}`;
      else if (error instanceof XPathError)
        cause = `, which raised ${error.code}: ${error.message}`;
      else throw error;
    }
    return `must satisfy the assertion "${source}"${cause}`;
  }
}

/** Gives its type to a test that stands alone, so that the types that inherit it can share it. */
export function compiledTest(test: Test): Test {
  return test;
}
