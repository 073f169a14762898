// Shares out all the children of an element among the iterations of nested counted particles.
//
// A run is a longest stretch of children within one particle. The numbers of iterations that it can
// be cut into form a range, which follows from the ranges of the runs in it. So one pass outward
// finds the ranges and one pass inward picks from them, in time that no bound affects.
import { type Chain, type Particle, soleMembers } from "./particles.js";

interface Run {
  readonly particle: Particle;
  readonly depth: number;
  /** The index of its first child. */
  readonly start: number;
  readonly parts: readonly Part[];
  /** The range of its iterations. */
  readonly low: number;
  readonly high: number;
}

/** A run within a group's run, and the ways in which the group's iterations can cut it. */
interface Part {
  readonly run: Run;
  /** Whether an iteration of the group must start with it, and whether one may. */
  readonly mustStart: boolean;
  readonly mayStart: boolean;
  /** The range of the number of pieces. Each after the first starts an iteration of the group. */
  readonly low: number;
  readonly high: number;
}

function partsOf(group: Particle, runs: readonly Run[]): Part[] {
  const sole = new Set(soleMembers(group));
  const required = group.members.filter(({ emptiable }) => !emptiable);
  const firstRequired = required[0]?.index ?? Infinity;
  const lastRequired = required.at(-1)?.index ?? -1;
  return runs.map((run, at) => {
    const { index, fewest, maxOccurs } = run.particle;
    const before = runs[at - 1]?.particle.index ?? Infinity;
    const mustStart = group.kind === "choice" || index < before;
    return {
      run,
      mustStart,
      mayStart: mustStart || (before >= lastRequired && index <= firstRequired),
      low: Math.max(Math.ceil(run.low / maxOccurs), 1),
      high: Math.min(
        Math.floor(run.high / fewest),
        sole.has(run.particle) ? Infinity : 1,
      ),
    };
  });
}

/** Undefined if the children do not fit. */
function measure(
  children: readonly Chain[],
  depth: number,
  start: number,
  end: number,
): Run | undefined {
  const particle = children[start]![depth]!;
  if (particle.members.length === 0)
    return {
      particle,
      depth,
      start,
      parts: [],
      low: end - start,
      high: end - start,
    };
  const runs: Run[] = [];
  for (let from = start, to = start; from < end; from = to) {
    while (to < end && children[to]![depth + 1] === children[from]![depth + 1])
      to++;
    const run = measure(children, depth + 1, from, to);
    if (run === undefined) return undefined;
    runs.push(run);
  }
  const parts = partsOf(particle, runs);
  if (parts.some(({ low, high }) => low > high)) return undefined;
  const low = parts.reduce(
    (sum, part) => sum + Number(part.mustStart) + part.low - 1,
    0,
  );
  const high = parts.reduce(
    (sum, part) => sum + Number(part.mayStart) + part.high - 1,
    0,
  );
  return { particle, depth, start, parts, low, high };
}

/** Cuts a run into `pieces`, each within the particle's bounds. Returns their first children. */
function cut(run: Run, pieces: number, depths: number[]): number[] {
  const { fewest, maxOccurs } = run.particle;
  const starts = iterate(run, Math.max(run.low, pieces * fewest), depths);
  const firsts: number[] = [];
  for (let at = 0, left = pieces - 1; left >= 0; left--) {
    firsts.push(starts[at]!);
    at += Math.min(maxOccurs, starts.length - at - left * fewest);
  }
  return firsts;
}

/** Returns the first child of each of `count` iterations, having noted the run's depth for them. */
function iterate(run: Run, count: number, depths: number[]): number[] {
  const starts =
    run.parts.length === 0
      ? Array.from({ length: count }, (_, at) => run.start + at)
      : [];
  let spare = count - run.low;
  for (const part of run.parts) {
    const chooses = part.mayStart && !part.mustStart && spare > 0;
    if (chooses) spare--;
    const more = Math.min(spare, part.high - part.low);
    spare -= more;
    const firsts = cut(part.run, part.low + more, depths);
    for (const first of firsts.slice(part.mustStart || chooses ? 0 : 1))
      starts.push(first);
  }
  for (const start of starts) depths[start] = run.depth;
  return starts;
}

/**
 * For each child, the depth in its chain of the outermost particle that starts an iteration with
 * it. Undefined if no choice keeps all particles within their bounds.
 */
export function planIterations(
  children: readonly Chain[],
): number[] | undefined {
  const run =
    children.length === 0
      ? undefined
      : measure(children, 0, 0, children.length);
  if (run === undefined) return undefined;
  const { fewest, maxOccurs } = run.particle;
  if (run.low > maxOccurs || run.high < fewest) return undefined;
  const depths = children.map(() => 0);
  cut(run, 1, depths);
  return depths;
}
