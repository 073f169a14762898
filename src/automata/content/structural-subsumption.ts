import type { ExpandedName } from "../../model/names.js";
import { ambiguities } from "./ambiguity.js";
import type { Comparison } from "./comparison.js";
import { type Expression, type Group, soleItems } from "./expression.js";
import { declarationsByName, distinguishingNames, matches } from "./terms.js";
import { nameOf } from "../../model/disallowed-names.js";

/** Deeply nested groups can be paired in exponentially many ways. */
const MAX_STEPS = 1_000_000;

/** One iteration of the expression, which is not empty unless its items all are. */
function bodyOf(expression: Expression): Expression {
  return { ...expression, min: 1, max: 1, emptiable: false };
}

/**
 * Whether the derived model is the base with parts left out and bounds tightened, as most are.
 * That proves subsumption whatever the size of the bounds; failing it proves nothing.
 */
export function narrowsStructurally(comparison: Comparison): boolean {
  const { derived, base } = comparison;
  let steps = 0;

  const narrowsTerm = (position: number, basePosition: number): boolean => {
    const own = derived.particles[position]!;
    const other = base.particles[basePosition]!;
    if (own.term === other.term) return true;
    const narrowsAt = (name: ExpandedName): boolean =>
      matches(other.term, name) && comparison.bindingFault(name, own, other) === undefined;
    if (own.term.kind === "element") {
      for (const member of declarationsByName(own.term).values()) {
        if (!narrowsAt(nameOf(member))) return false;
      }
      return true;
    }
    const names = distinguishingNames([own.term, other.term]);
    return names.every((name) => !matches(own.term, name) || narrowsAt(name));
  };

  const narrowsInOrder = (own: Group, other: Group): boolean => {
    let index = 0;
    for (const item of other.items) {
      const next = own.items[index];
      if (next !== undefined && narrows(next, item, next.emptiable)) index++;
      else if (!item.emptiable) return false;
    }
    return index === own.items.length;
  };

  /** Compares one iteration of each. */
  const narrowsBody = (own: Expression, other: Expression): boolean => {
    if (own.kind === "choice") return own.items.every((item) => narrows(item, bodyOf(other)));
    if (other.kind === "position") {
      return own.kind === "position" && narrowsTerm(own.position, other.position);
    }
    if (own.kind === "sequence" && other.kind === "sequence" && narrowsInOrder(own, other)) {
      return true;
    }
    return own.max > 1 && soleItems(other).some((item) => narrows(bodyOf(own), item));
  };

  /** Compares the sequences that are not empty, and the empty one too if `orEmpty`. */
  const narrows = (own: Expression, other: Expression, orEmpty = false): boolean => {
    if (++steps > MAX_STEPS || (orEmpty && !other.emptiable)) return false;
    if (own.min >= other.min && own.max <= other.max && narrowsBody(own, other)) return true;
    if (other.min > 1) return false;
    if (other.max === Infinity && own.kind !== "position" && own.kind !== "choice") {
      if (own.items.every((item) => narrows(item, other))) return true;
    }
    return other.kind !== "position" && soleItems(other).some((item) => narrows(own, item));
  };

  // Where particles of the base compete, a child need not go to the one that corresponds.
  return (
    narrows(derived.expression, base.expression, derived.expression.emptiable) &&
    ambiguities(base, "1.0").next().done === true
  );
}
