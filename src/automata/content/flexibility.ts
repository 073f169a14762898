// A counter with equal bounds seems to leave no doubt whether its particle repeats or ends. But
// after "aaaa", `(b?, a{2,4}){2}` may be in its first iteration or its second. Kilpeläinen and
// Tuhkanen ("One-unambiguity of regular expressions with numeric occurrence indicators", 2007)
// call a repetition flexible when some children leave both ways open.
import type { Counter } from "../../../templates/content/automaton.js";
import { type Expression, soleItems } from "./expression.js";

/** The same children can make `few` iterations of an expression's body, or `many`. */
interface Stretch {
  readonly few: number;
  readonly many: number;
}

/** The greatest stretch of a body that is not emptiable. */
function stretchOf(body: Expression): Stretch {
  let greatest: Stretch = { few: 1, many: 1 };
  for (const item of body.kind === "position" ? [] : soleItems(body)) {
    const inner = stretchOf(item);
    const few = inner.few * item.min;
    const many = inner.many * item.max;
    if (many / few > greatest.many / greatest.few) greatest = { few, many };
  }
  return greatest;
}

/** The counters that can never both go on and stop after the same children. */
export function rigidCounters(root: Expression): Set<Counter> {
  const rigid = new Set<Counter>();
  const visit = (expression: Expression, outerIterations: number): void => {
    // Iterations that can follow one another with nothing between them add up their slack.
    const iterations = outerIterations * expression.max;
    if (expression.min > 1 && expression.min === expression.max) {
      const { few, many } = stretchOf(expression);
      if (few === many || iterations * (many - few) < many) rigid.add(expression);
    }
    if (expression.kind === "position") return;
    const sole = new Set(soleItems(expression));
    for (const item of expression.items) visit(item, sole.has(item) ? iterations : 1);
  };
  visit(root, 1);
  return rigid;
}
