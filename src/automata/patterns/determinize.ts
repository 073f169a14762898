import { CHARACTER, FORK, type Program } from "../../../templates/patterns/program.js";
import type { Alphabet } from "./alphabet.js";

/** State 0 is dead, and state 1 the start. */
export interface PatternState {
  readonly accepts: boolean;
  /** By class of the alphabet. */
  readonly targets: readonly number[];
}

// Past any of these, the construction is given up: they bound its time and the table's size.
const MAX_STATES = 2048;
const MAX_TRANSITIONS = 65_536;
const MAX_STEPS = 1_000_000;

/** The subset construction, for a program without runs. Undefined if the result is too large. */
export function determinize(program: Program, alphabet: Alphabet): PatternState[] | undefined {
  const { operations, operands } = program;
  const match = operations.length;
  const subsets: number[][] = [[]];
  const stateOfSubset = new Map([["", 0]]);
  const stateOfEntries = new Map([["", 0]]);
  const visitedBy = new Int32Array(match + 1);
  let steps = 0;

  /** The addresses that need a character, or match, among those reached without one. */
  function closure(entries: readonly number[], visit: number): number[] {
    const subset: number[] = [];
    const pending = [...entries];
    for (let address = pending.pop(); address !== undefined; address = pending.pop()) {
      steps++;
      if (visitedBy[address] === visit) continue;
      visitedBy[address] = visit;
      if (address === match || operations[address] === CHARACTER) subset.push(address);
      else if (operations[address] === FORK) pending.push(address + 1, operands[address]!);
      else pending.push(operands[address]!);
    }
    return subset.sort((a, b) => a - b);
  }

  function stateAt(entries: readonly number[]): number {
    steps += entries.length;
    const entriesKey = entries.join();
    let state = stateOfEntries.get(entriesKey);
    if (state === undefined) {
      const subset = closure(entries, stateOfEntries.size);
      const subsetKey = subset.join();
      state = stateOfSubset.get(subsetKey) ?? subsets.push(subset) - 1;
      stateOfSubset.set(subsetKey, state);
      stateOfEntries.set(entriesKey, state);
    }
    return state;
  }

  stateAt([0]);
  const maxStates = Math.min(MAX_STATES, MAX_TRANSITIONS / alphabet.classCount);
  const states: PatternState[] = [];
  for (const subset of subsets) {
    if (subsets.length > maxStates || steps > MAX_STEPS) return undefined;
    const entries = Array.from({ length: alphabet.classCount }, (): number[] => []);
    for (const address of subset) {
      if (address === match) continue;
      for (const index of alphabet.classesOfSet[operands[address]!]!) {
        entries[index]!.push(address + 1);
      }
    }
    states.push({ accepts: subset.at(-1) === match, targets: entries.map(stateAt) });
  }
  return states;
}
