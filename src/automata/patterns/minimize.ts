import type { PatternState } from "./determinize.js";

/** Hopcroft's partition refinement: for each state, the block of the states equivalent to it. */
function equivalenceBlocks(states: readonly PatternState[]): number[] {
  const sources = states[0]!.targets.map(() => new Array<number[] | undefined>(states.length));
  states.forEach(({ targets }, state) => {
    targets.forEach((target, index) => (sources[index]![target] ??= []).push(state));
  });
  const blockOf = states.map(({ accepts }) => Number(accepts));
  const blocks = [new Set<number>(), new Set<number>()];
  blockOf.forEach((block, state) => blocks[block]!.add(state));

  const splitters = [1];
  for (let splitter = splitters.pop(); splitter !== undefined; splitter = splitters.pop()) {
    const members = [...blocks[splitter]!];
    for (const sourcesOfClass of sources) {
      const touched = new Map<number, Set<number>>();
      for (const member of members) {
        for (const source of sourcesOfClass[member] ?? []) {
          const block = blockOf[source]!;
          touched.set(block, (touched.get(block) ?? new Set<number>()).add(source));
        }
      }
      for (const [block, inside] of touched) {
        const whole = blocks[block]!;
        if (inside.size === whole.size) continue;
        // The smaller half becomes the new block, and is the only one that must split others.
        const smaller =
          inside.size * 2 <= whole.size
            ? inside
            : new Set([...whole].filter((state) => !inside.has(state)));
        for (const state of smaller) {
          whole.delete(state);
          blockOf[state] = blocks.length;
        }
        splitters.push(blocks.push(smaller) - 1);
      }
    }
  }
  return blockOf;
}

/** The minimal automaton, with its states in the order in which the start reaches them. */
export function minimize(states: readonly PatternState[]): PatternState[] {
  const blockOf = equivalenceBlocks(states);
  const representatives = [0, 1];
  // If nothing matches, the start is equivalent to the dead state, and all its targets are dead.
  const numberOfBlock = new Map<number, number>().set(blockOf[1]!, 1).set(blockOf[0]!, 0);
  const renumber = (state: number): number => {
    const block = blockOf[state]!;
    if (!numberOfBlock.has(block)) numberOfBlock.set(block, representatives.push(state) - 1);
    return numberOfBlock.get(block)!;
  };
  const minimal: PatternState[] = [];
  for (const state of representatives) {
    const { accepts, targets } = states[state]!;
    minimal.push({ accepts, targets: targets.map(renumber) });
  }
  return minimal;
}
