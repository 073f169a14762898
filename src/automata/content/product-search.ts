import type { ExpandedName } from "../../model/names.js";
import type { XsdVersion } from "../../model/schema.js";
import type { Comparison, Counterexample, NameClass } from "./comparison.js";
import { type ContentModel, openPosition } from "./content-model.js";
import { childrenOf, type Moves, startWalk, type Trail, type Walk, weightOf } from "./walk.js";

interface Pair {
  readonly derived: Walk;
  /** Undefined once the base has rejected a child, or bound it more strictly. */
  readonly base: Walk | undefined;
  readonly binding: Counterexample["binding"];
  readonly trail: Trail<ExpandedName> | undefined;
}

/** The positions that take a child. In XSD 1.1, elements come before wildcards, and open content last. */
function attribute(
  model: ContentModel,
  candidates: readonly number[],
  moves: Moves | undefined,
  xsdVersion: XsdVersion,
): number[] {
  const next = candidates.filter((position) => moves?.positions.has(position));
  const elements = next.filter((position) => model.particles[position]!.term.kind === "element");
  if (xsdVersion === "1.1" && elements.length > 0) return elements;
  return next.length > 1 ? next.filter((position) => position !== openPosition(model)) : next;
}

function* successors(
  pair: Pair,
  comparison: Comparison,
  classes: readonly (readonly NameClass[])[],
): Generator<Pair> {
  const { derived, base, xsdVersion } = comparison;
  const derivedMoves = pair.derived.moves();
  const baseMoves = pair.base?.moves();
  for (const nameClass of new Set([...derivedMoves.positions].flatMap((at) => classes[at]!))) {
    const { name } = nameClass;
    const own = attribute(derived, nameClass.derived, derivedMoves, xsdVersion);
    const others = attribute(base, nameClass.base, baseMoves, xsdVersion);
    const particle = derived.particles[own[0]!]!;
    const reasons = others.map((at) =>
      comparison.bindingFault(name, particle, base.particles[at]!),
    );
    const allowed = reasons.includes(undefined);
    yield {
      derived: derivedMoves.take(own),
      base: allowed ? baseMoves!.take(others) : undefined,
      binding: allowed || reasons.length === 0 ? pair.binding : { reason: reasons[0]!, particle },
      trail: { child: name, before: pair.trail },
    };
  }
}

/**
 * Walks both models in step, breadth first. Once the base has failed, it remains only to end the
 * derived content, which goes depth first.
 */
export function searchProduct(
  comparison: Comparison,
  classes: readonly (readonly NameClass[])[],
): Counterexample | "subsumed" | "undecided" {
  const [derived, base] = [startWalk(comparison.derived), startWalk(comparison.base)];
  const queue: Pair[] = [{ derived, base, binding: undefined, trail: undefined }];
  const failed: Pair[] = [];
  const seen = new Set<string>();
  for (let index = 0, states = 0; states < comparison.maxStates;) {
    const pair = failed.pop() ?? queue[index++];
    if (pair === undefined) return "subsumed";
    if (pair.derived.complete && pair.base?.complete !== true) {
      return { children: childrenOf(pair.trail), binding: pair.binding };
    }
    for (const next of successors(pair, comparison, classes)) {
      const key = `${next.derived.key} ${next.base?.key}`;
      if (seen.has(key)) continue;
      seen.add(key);
      states += weightOf(key);
      (next.base === undefined ? failed : queue).push(next);
    }
  }
  return "undecided";
}
