import { START } from "../../../templates/content/configurations.js";
import type { XsdVersion } from "../../model/schema.js";
import { type Fork, forks, overlappingPositions } from "./competition.js";
import type { ContentModel } from "./content-model.js";
import { childrenOf, startWalk, type Trail, weightOf } from "./walk.js";
import { type Word, wordReaching } from "./words.js";

/** How many states the search for an example may visit before it gives up. */
const MAX_SEARCH_STATES = 20_000;

/** Two positions that compete. */
export interface Ambiguity {
  readonly positions: readonly [number, number];
  /** Children after which both may come next; undefined if finding them takes too long. */
  readonly before: () => Word<number> | undefined;
}

/** The breaches of Unique Particle Attribution. A pair of positions may come more than once. */
export function* ambiguities(model: ContentModel, xsdVersion: XsdVersion): Generator<Ambiguity> {
  if (model.automaton === undefined) {
    for (const [first, ...others] of overlappingPositions(model, xsdVersion)) {
      for (const other of others) yield { positions: [first!, other], before: () => [] };
    }
  }
  for (const fork of forks(model, xsdVersion)) {
    const [a, b] = [fork.nearer.position, fork.farther.position];
    yield { positions: a < b ? [a, b] : [b, a], before: () => reach(model, fork) };
  }
}

function reach(model: ContentModel, { source, nearer, farther }: Fork): Word<number> | undefined {
  if (source === START) return [];
  const { counters } = model.automaton!.states[source]!;
  const left = counters.slice(farther.keeps);
  const repeats = nearer.increments ? counters[nearer.keeps - 1] : undefined;
  // A counter with equal bounds both repeats and ends only after children that count in two ways.
  if (repeats !== undefined && left.includes(repeats) && repeats.min === repeats.max) {
    return search(model, nearer.position, farther.position);
  }
  return wordReaching(model.expression, source, (expression) => left.includes(expression));
}

function search(model: ContentModel, a: number, b: number): Word<number> | undefined {
  const start = startWalk(model);
  const found = new Map([
    [start.key, { walk: start, trail: undefined as Trail<number> | undefined }],
  ]);
  let states = 0;
  for (const { walk, trail } of found.values()) {
    const moves = walk.moves();
    if (moves.positions.has(a) && moves.positions.has(b)) return childrenOf(trail);
    if (states > MAX_SEARCH_STATES) break;
    for (const child of moves.positions) {
      const next = moves.take([child]);
      if (found.has(next.key)) continue;
      found.set(next.key, { walk: next, trail: { child, before: trail } });
      states += weightOf(next.key);
    }
  }
  return undefined;
}
