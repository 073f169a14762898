// The work of an XPath is counted in steps: one for each node or item visited, and more for what
// takes memory. An evaluation never waits and calls no callback, so one counter serves all.
import { XPathError } from "./error.js";

/** The steps for an item that is made, or kept in a sequence. */
export const ITEM_STEPS = 8;
/** The characters that one step reads, and that one step writes. */
export const READ_PER_STEP = 16;
export const WRITTEN_PER_STEP = 4;

export const MOST_HEADROOM = 20;

let allowed = Infinity;
let left = Infinity;
let running = false;

function refuse(): never {
  throw new XPathError(
    "XPDY0130",
    `it takes more than ${allowed} steps; the option maxXPathSteps allows more`,
  );
}

/** How many times the default the limit is, from 1 to `MOST_HEADROOM`. Computed patterns may grow with it. */
export function headroom(): number {
  return running
    ? Math.min(Math.max(allowed / 50_000_000, 1), MOST_HEADROOM)
    : 1;
}

export function spend(steps: number): void {
  if ((left -= steps) < 0) refuse();
}

/** An evaluation inside another, as in a cast to a type with assertions, shares its steps. */
export function withSteps<Context, Result>(
  limit: number,
  expression: (context: Context) => Result,
  context: Context,
): Result {
  if (running) return expression(context);
  running = true;
  allowed = left = limit;
  try {
    return expression(context);
  } finally {
    const isSpent = left < 0;
    running = false;
    left = Infinity;
    // Also if `castable` or the like has swallowed the error.
    if (isSpent) refuse();
  }
}
