import { type Comparison, type Counterexample, nameClasses } from "./comparison.js";
import type { ContentModel } from "./content-model.js";
import { fitsAllGroup, miscountedContent } from "./counting-subsumption.js";
import type { Expression } from "./expression.js";
import { positionAutomaton } from "./position-automaton.js";
import { searchProduct } from "./product-search.js";
import { narrowsStructurally } from "./structural-subsumption.js";

/** Bounds past this are the ones that make a search long. */
const SMALL_BOUND = 16;

function widen(expression: Expression): Expression {
  const min = Math.min(expression.min, SMALL_BOUND);
  const max = expression.max > SMALL_BOUND ? Infinity : expression.max;
  if (expression.kind === "position") return { ...expression, min, max };
  return { ...expression, min, max, items: expression.items.map(widen) };
}

/** A model that accepts all that the given one does, and has only small bounds. */
function widened(model: ContentModel): ContentModel {
  const { particles } = model;
  const expression = widen(model.expression);
  return { particles, expression, automaton: positionAutomaton(expression, particles.length) };
}

/** Decides whether the base subsumes the derived model, unless that takes too many steps. */
export function compareModels(comparison: Comparison): Counterexample | "subsumed" | "undecided" {
  if (narrowsStructurally(comparison)) return "subsumed";
  const classes = nameClasses(comparison);
  if (fitsAllGroup(comparison, classes)) return "subsumed";
  const outcome = searchProduct(comparison, classes);
  if (outcome !== "undecided") return outcome;

  const miscounted = miscountedContent(comparison, classes);
  if (miscounted !== undefined) return miscounted;
  if (comparison.derived.automaton === undefined) return "undecided";
  const wider = searchProduct({ ...comparison, derived: widened(comparison.derived) }, classes);
  return wider === "subsumed" ? wider : "undecided";
}
