// The layout of a packed automaton: three lists of numbers, each after its length.
//
//   counters     min, max (0 for unbounded)
//   transitions  position, 2 × keeps + increments, how far back `next` is (0 for none)
//   states       2 × (index of the first transition + 1) + final, the number of counters,
//                and the index of each; the start state comes first
//
// The first number of a transition or a state is written as the step from that of the one before.
// Most steps are alike, so a schema's automata share long runs of text, which compress well.
import type {
  Automaton,
  AutomatonState,
  Counter,
  Transition,
} from "./automaton.js";
import { packNumbers, unpackNumbers } from "./packing.js";

/** Turns a series of numbers into steps. Steps up are even, and steps down odd. */
function stepWriter(): (value: number) => number {
  let last = 0;
  return (value) => {
    const step = value - last;
    last = value;
    return step < 0 ? -2 * step - 1 : 2 * step;
  };
}

function stepReader(): (step: number) => number {
  let last = 0;
  return (step) => (last += step & 1 ? ~(step >> 1) : step >> 1);
}

export function packAutomaton({ start, states }: Automaton): string {
  const counters = new Map<Counter, number>();
  const transitions = new Map<Transition | undefined, number>([
    [undefined, -1],
  ]);
  const counterData: number[] = [];
  const transitionData: number[] = [];
  const stateData: number[] = [];
  const positionStep = stepWriter();
  const headStep = stepWriter();
  for (const state of [start, ...states]) {
    const unseen: Transition[] = [];
    for (
      let cell = state.transitions;
      !transitions.has(cell);
      cell = cell!.next
    )
      unseen.push(cell!);
    for (const cell of unseen.reverse()) {
      const index = transitions.size - 1;
      const distance =
        cell.next === undefined ? 0 : index - transitions.get(cell.next)!;
      transitionData.push(
        positionStep(cell.position),
        2 * cell.keeps + Number(cell.increments),
        distance,
      );
      transitions.set(cell, index);
    }
    const first = transitions.get(state.transitions)!;
    stateData.push(
      headStep(2 * (first + 1) + Number(state.final)),
      state.counters.length,
    );
    for (const counter of state.counters) {
      if (!counters.has(counter)) {
        counters.set(counter, counters.size);
        counterData.push(
          counter.min,
          counter.max === Infinity ? 0 : counter.max,
        );
      }
      stateData.push(counters.get(counter)!);
    }
  }
  return packNumbers([
    ...[counters.size, ...counterData],
    ...[transitions.size - 1, ...transitionData],
    ...[states.length + 1, ...stateData],
  ]);
}

export function unpackAutomaton(packed: string): Automaton {
  const numbers = unpackNumbers(packed);
  let offset = 0;
  const read = (): number => numbers[offset++]!;
  const readList = <Item>(
    readItem: (earlier: readonly Item[]) => Item,
  ): Item[] => {
    const items: Item[] = [];
    for (let left = read(); left > 0; left--) items.push(readItem(items));
    return items;
  };

  const nextPosition = stepReader();
  const nextHead = stepReader();
  const counters = readList<Counter>(() => ({
    min: read(),
    max: read() || Infinity,
  }));
  const transitions = readList<Transition>((earlier) => {
    const position = nextPosition(read());
    const action = read();
    const next = earlier[earlier.length - read()];
    return {
      position,
      keeps: action >> 1,
      increments: (action & 1) === 1,
      next,
    };
  });
  const states = readList<AutomatonState>(() => {
    const head = nextHead(read());
    return {
      counters: readList(() => counters[read()]!),
      final: (head & 1) === 1,
      transitions: head < 2 ? undefined : transitions[(head >> 1) - 1],
    };
  });
  return { start: states[0]!, states: states.slice(1) };
}
