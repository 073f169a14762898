import type { Automaton, AutomatonState } from "./automaton.js";
import { follow, mayStop, type Remaining, unite } from "./remaining.js";

/** Everywhere that an automaton may be after some children, by position. */
export type Configurations = ReadonlyMap<number, Remaining>;

/** The position before the first child. */
export const START = -1;

export function stateAt(
  automaton: Automaton,
  position: number,
): AutomatonState {
  return position === START ? automaton.start : automaton.states[position]!;
}

/** Where one more child leads, at the given positions or else at any. */
export function advance(
  automaton: Automaton,
  configurations: Configurations,
  positions?: readonly number[],
): Configurations {
  const reached = new Map<number, Remaining>();
  for (const [source, remaining] of configurations) {
    for (
      let cell = stateAt(automaton, source).transitions;
      cell;
      cell = cell.next
    ) {
      const { position } = cell;
      if (positions?.includes(position) === false) continue;
      const after = follow(
        remaining,
        cell,
        automaton.states[position]!.counters,
      );
      if (after === undefined) continue;
      const known = reached.get(position);
      reached.set(position, known === undefined ? after : unite(known, after));
    }
  }
  return reached;
}

export function mayEnd(
  automaton: Automaton,
  configurations: Configurations,
): boolean {
  for (const [position, remaining] of configurations) {
    if (stateAt(automaton, position).final && mayStop(remaining)) return true;
  }
  return false;
}
