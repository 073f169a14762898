import { XPATH_LIMIT } from "../datatypes/faults.js";
import type { ValueContext } from "../datatypes/simple-type.js";
import { DEFAULT_LIMITS } from "../engine/limits.js";
import type { DynamicContext } from "../xpath/context.js";
import { XPathError } from "../xpath/error.js";
import type { Atomic, Item, Sequence } from "../xpath/items.js";
import { withSteps } from "../xpath/steps.js";

/** A test as the schema spells it, and compiled to its effective boolean value. */
export type Test = readonly [
  source: string,
  holds: (context: DynamicContext) => boolean,
  message?: string,
];

export interface Failure {
  /** Absent if the test is false. */
  readonly code?: typeof XPATH_LIMIT;
  /** Ends a sentence about what was tested. */
  readonly reason: string;
  /** The schema's own words for the whole error. */
  readonly message?: string | undefined;
}

/** A number or a string may outgrow what JavaScript can hold. */
export function isLimit(error: unknown): boolean {
  return (
    error instanceof RangeError ||
    (error instanceof XPathError && error.code === "XPDY0130")
  );
}

const clocks = /* @__PURE__ */ new WeakMap<ValueContext, number>();

/** The context of a test. `episode` stands for the validation, throughout which time stands still. */
export class Evaluation implements DynamicContext {
  readonly item: Item | undefined;
  readonly value: Sequence<Atomic>;
  readonly parameters: ValueContext["parameters"];
  private readonly episode: ValueContext;

  constructor(
    item: Item | undefined,
    value: Sequence<Atomic>,
    episode: ValueContext,
    parameters: ValueContext["parameters"] = episode.parameters,
  ) {
    this.parameters = parameters;
    this.item = item;
    this.value = value;
    this.episode = episode;
  }

  get now(): number {
    if (!clocks.has(this.episode)) clocks.set(this.episode, Date.now());
    return clocks.get(this.episode)!;
  }

  /** Evaluates an expression within the limit on its steps. */
  run<Result>(expression: (context: DynamicContext) => Result): Result {
    const { maxXPathSteps } = this.episode.limits ?? DEFAULT_LIMITS;
    return withSteps(maxXPathSteps, expression, this);
  }

  /** Undefined if the test holds. An error makes it false, but a limit leaves it undecided. */
  failure([source, holds, message]: Test): Failure | undefined {
    let cause = "";
    try {
      if (this.run(holds)) return undefined;
    } catch (error) {
      if (isLimit(error))
        return {
          code: XPATH_LIMIT,
          reason: `cannot be tested with "${source}": ${(error as Error).message}`,
        };
      if (!(error instanceof XPathError)) throw error;
      cause = `, which raised ${error.code}: ${error.message}`;
    }
    return {
      reason: `must satisfy the assertion "${source}"${cause}`,
      message,
    };
  }
}

/** Gives its type to a test that stands alone, so that the types that inherit it can share it. */
export function compiledTest(test: Test): Test {
  return test;
}
