import type {
  Automaton,
  AutomatonState,
  Counter,
  Transition,
} from "../../../templates/content/automaton.js";
import { type Expression, needsCounter } from "./expression.js";

/** What may follow a part of the content model. */
type Continuation = Pick<AutomatonState, "final" | "transitions">;

const DEAD_END: Continuation = { final: false, transitions: undefined };

/** Puts a transition to each position that can start the expression in front of `next`. */
function enter(
  expression: Expression,
  keeps: number,
  increments: boolean,
  next: Transition | undefined,
): Transition | undefined {
  if (expression.kind === "position") {
    return { position: expression.position, keeps, increments, next };
  }
  const { kind, items } = expression;
  const required = kind === "sequence" ? items.findIndex(({ emptiable }) => !emptiable) : -1;
  return (required < 0 ? items : items.slice(0, required + 1)).reduceRight(
    (tail, item) => enter(item, keeps, increments, tail),
    next,
  );
}

function precede(expression: Expression, keeps: number, after: Continuation): Continuation {
  const { final, transitions } = expression.emptiable ? after : DEAD_END;
  return { final, transitions: enter(expression, keeps, false, transitions) };
}

/**
 * Builds the automaton of an expression without `all` groups, from its end to its start, so that
 * each part shares the transitions of what follows it. Each counter is the expression it counts.
 */
export function positionAutomaton(root: Expression, positions: number): Automaton {
  const states = new Array<AutomatonState>(positions).fill({ counters: [], ...DEAD_END });

  const visit = (expression: Expression, outer: readonly Counter[], after: Continuation): void => {
    const counted = needsCounter(expression);
    const counters = counted ? [...outer, expression] : outer;
    let continuation = after;
    if (expression.max > 1) {
      const transitions = enter(expression, counters.length, counted, after.transitions);
      continuation = { final: after.final, transitions };
    }
    if (expression.kind === "position") {
      states[expression.position] = {
        counters,
        final: continuation.final,
        transitions: continuation.transitions,
      };
      return;
    }
    for (const item of expression.items.toReversed()) {
      visit(item, counters, continuation);
      if (expression.kind === "sequence" && item !== expression.items[0]) {
        continuation = precede(item, counters.length, continuation);
      }
    }
  };

  const end: Continuation = { final: true, transitions: undefined };
  visit(root, [], end);
  return { start: { counters: [], ...precede(root, 0, end) }, states };
}
