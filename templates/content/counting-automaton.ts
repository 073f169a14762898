import type { Automaton, Matcher, Transition } from "./automaton.js";
import {
  advance,
  type Configurations,
  mayEnd,
  START,
  stateAt,
} from "./configurations.js";
import { unpackAutomaton } from "./packed-automaton.js";
import type { Remaining } from "./remaining.js";

/**
 * While there is one position, with one range of remaining iterations for each counter, they are
 * kept in place and a step allocates nothing. Otherwise `several` holds the configurations.
 */
class CountingMatcher implements Matcher {
  private readonly automaton: Automaton;
  private position = START;
  private readonly lows: number[] = [];
  private readonly highs: number[] = [];
  private several: Configurations | undefined = undefined;

  constructor(automaton: Automaton) {
    this.automaton = automaton;
  }

  step(positions: readonly number[]): number {
    if (this.several !== undefined) return this.stepSeveral(positions);
    const pinned = this.pinned();
    let only: Transition | undefined;
    for (
      let cell = stateAt(this.automaton, this.position).transitions;
      cell;
      cell = cell.next
    ) {
      if (!positions.includes(cell.position) || cell.keeps < pinned) continue;
      if (cell.increments && this.highs[cell.keeps - 1] === 0) continue;
      if (only !== undefined) return this.stepSeveral(positions);
      only = cell;
    }
    return only === undefined ? -1 : this.take(only);
  }

  expected(): number[] {
    return [...advance(this.automaton, this.configurations()).keys()].sort(
      (a, b) => a - b,
    );
  }

  complete(): boolean {
    if (this.several !== undefined) return mayEnd(this.automaton, this.several);
    return stateAt(this.automaton, this.position).final && this.pinned() === 0;
  }

  repeats(position: number): boolean {
    const ahead = new Set<Transition | undefined>([
      this.automaton.states[position]!.transitions,
    ]);
    for (const cell of ahead) {
      if (cell === undefined) continue;
      if (cell.position === position) return true;
      ahead
        .add(cell.next)
        .add(this.automaton.states[cell.position]!.transitions);
    }
    return false;
  }

  reset(): void {
    this.position = START;
    this.several = undefined;
  }

  /** How many counters must be kept, because the innermost of them is short of its minimum. */
  private pinned(): number {
    let depth = stateAt(this.automaton, this.position).counters.length;
    while (depth > 0 && this.lows[depth - 1] === 0) depth--;
    return depth;
  }

  private take({ position, keeps, increments }: Transition): number {
    const { lows, highs } = this;
    if (increments) {
      if (lows[keeps - 1]! > 0) lows[keeps - 1]!--;
      highs[keeps - 1]!--;
    }
    const { counters } = this.automaton.states[position]!;
    for (let depth = keeps; depth < counters.length; depth++) {
      lows[depth] = Math.max(counters[depth]!.min - 1, 0);
      highs[depth] = counters[depth]!.max - 1;
    }
    return (this.position = position);
  }

  private stepSeveral(positions: readonly number[]): number {
    const reached = advance(this.automaton, this.configurations(), positions);
    const position = positions.find((candidate) => reached.has(candidate));
    if (position === undefined) return -1;
    let remaining = reached.get(position)!;
    for (let depth = 0; remaining !== true && remaining.length === 1; depth++) {
      const range = remaining[0]!;
      this.lows[depth] = range.low;
      this.highs[depth] = range.high;
      remaining = range.inner;
    }
    this.several =
      reached.size === 1 && remaining === true ? undefined : reached;
    return (this.position = position);
  }

  private configurations(): Configurations {
    if (this.several !== undefined) return this.several;
    const remaining = stateAt(
      this.automaton,
      this.position,
    ).counters.reduceRight<Remaining>(
      (inner, _, depth) => [
        { low: this.lows[depth]!, high: this.highs[depth]!, inner },
      ],
      true,
    );
    return new Map([[this.position, remaining]]);
  }
}

/** Follows any packed automaton exactly, however its counters nest and its particles compete. */
export function countingAutomaton(packed: string): () => Matcher {
  let automaton: Automaton | undefined;
  return () => new CountingMatcher((automaton ??= unpackAutomaton(packed)));
}
