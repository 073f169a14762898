import { ambiguities } from "./ambiguity.js";
import { type Classes, type Comparison, type Counterexample, nameClasses } from "./comparison.js";
import { type ContentModel, openPosition, withoutOpenContent } from "./content-model.js";
import { fitsAllGroup, miscountedContent } from "./counting-subsumption.js";
import type { Expression } from "./expression.js";
import { fitsPartByPart } from "./independent-members.js";
import { positionAutomaton } from "./position-automaton.js";
import { searchProduct } from "./product-search.js";
import { narrowsStructurally } from "./structural-subsumption.js";

type Outcome = Counterexample | "subsumed" | "undecided";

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
  const { particles, hasNamesakes } = model;
  const expression = widen(model.expression);
  const automaton = positionAutomaton(expression, particles.length);
  return { particles, expression, automaton, hasNamesakes };
}

/** Whether all that the derived open content takes goes to the base's, whatever came before. */
function keepsOpenContentApart(comparison: Comparison, classes: Classes): boolean {
  const { derived, base } = comparison;
  if (derived.openMode === undefined) return true;
  if (derived.openMode === "interleave" && base.openMode !== "interleave") return false;
  const [own, other] = [openPosition(derived), openPosition(base)];
  return classes[own]!.every(
    ({ name, base: [first] }) =>
      first === other &&
      comparison.bindingFault(name, derived.particles[own]!, base.particles[other]!) === undefined,
  );
}

/** Whether the models differ only in their terms, so that every child takes one position in both. */
function movesInStep(comparison: Comparison, classes: Classes): boolean {
  const { derived, base } = comparison;
  if (derived.openMode !== base.openMode) return false;
  if (JSON.stringify(derived.expression) !== JSON.stringify(base.expression)) return false;
  const [open, baseOpen] = [openPosition(derived), openPosition(base)];
  return (
    open === baseOpen &&
    classes
      .flat()
      .every(
        ({ name, derived: own, base: others }) =>
          others.every((at) => at === open || own.includes(at)) &&
          own.every(
            (at) =>
              others.includes(at) &&
              derived.particles[at]!.term.kind === base.particles[at]!.term.kind &&
              comparison.bindingFault(name, derived.particles[at]!, base.particles[at]!) ===
                undefined,
          ),
      )
  );
}

/** Subsumption of the particles alone often settles it. Their excess may be open content, though. */
function compareOpenModels(comparison: Comparison): Outcome {
  const classes = nameClasses(comparison);
  if (movesInStep(comparison, classes)) return "subsumed";
  const derived = withoutOpenContent(comparison.derived);
  const base = withoutOpenContent(comparison.base);
  const isApart = keepsOpenContentApart(comparison, classes);
  if (isApart && compareModels({ ...comparison, derived, base }) === "subsumed") return "subsumed";
  return fitsPartByPart(comparison, classes) ? "subsumed" : searchProduct(comparison, classes);
}

/** Decides whether the base subsumes the derived model, unless that takes too many steps. */
export function compareModels(comparison: Comparison): Outcome {
  if (comparison.derived.openMode ?? comparison.base.openMode) return compareOpenModels(comparison);
  if (narrowsStructurally(comparison)) return "subsumed";
  const classes = nameClasses(comparison);
  if (fitsAllGroup(comparison, classes) || fitsPartByPart(comparison, classes)) return "subsumed";
  const outcome = searchProduct(comparison, classes);
  if (outcome !== "undecided") return outcome;

  const miscounted = miscountedContent(comparison, classes);
  if (miscounted !== undefined) return miscounted;
  if (comparison.derived.automaton === undefined) return "undecided";
  // A wider element would take children away from a wildcard that competes with it.
  if (ambiguities(comparison.derived, "1.0").next().done !== true) return "undecided";
  const wider = searchProduct({ ...comparison, derived: widened(comparison.derived) }, classes);
  return wider === "subsumed" ? wider : "undecided";
}
