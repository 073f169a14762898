import type {
  Automaton,
  AutomatonState,
  Transition,
} from "../content/automaton.js";
import { unpackAutomaton } from "../content/packed-automaton.js";
import type {
  ContentModel,
  ElementDeclaration,
  ElementEdge,
  State,
  WildcardEdge,
} from "./components.js";
import type { ContentTable } from "../content/automaton.js";
import type { Wildcard } from "./wildcard.js";

/** A wildcard, or the declarations that an element particle accepts. */
export type Term = Wildcard | ElementDeclaration[];

type Edges = readonly [ElementEdge | undefined, WildcardEdge | undefined];

function createState({ final, counters: [counter] }: AutomatonState): State {
  return {
    elements: undefined,
    wildcards: undefined,
    final,
    min: counter?.min ?? 0,
    max: counter?.max ?? Infinity,
    byLocalName: undefined,
  };
}

/** One state that every term leads back to. */
function listingAutomaton(termCount: number): Automaton {
  let transitions: Transition | undefined;
  for (let position = termCount - 1; position >= 0; position--) {
    transitions = { position, keeps: 0, increments: false, next: transitions };
  }
  return { start: { counters: [], final: true, transitions }, states: [] };
}

/** Puts names to an automaton's positions. Without a table, any sequence of the terms will do. */
export function linkContentModel(
  table: ContentTable | undefined,
  terms: readonly Term[],
): ContentModel {
  const automaton =
    typeof table === "string"
      ? unpackAutomaton(table)
      : listingAutomaton(terms.length);
  const start = createState(automaton.start);
  const states = automaton.states.map(createState);
  const names: ElementEdge[] = [];

  const slots = new Map<string, { slot: number; positions: number[] }>();
  const slotsByPosition = terms.map((term, position) =>
    (Array.isArray(term) ? term : []).map(({ namespace, local }) => {
      const key = `${namespace.index} ${local.text}`;
      let entry = slots.get(key);
      if (entry === undefined)
        slots.set(key, (entry = { slot: slots.size, positions: [] }));
      entry.positions.push(position);
      return entry;
    }),
  );

  function prepend(
    { position, increments }: Transition,
    [elements, wildcards]: Edges,
  ): Edges {
    const term = terms[position]!;
    const target = states[position] ?? start;
    if (!Array.isArray(term)) {
      return [
        elements,
        { position, target, increments, wildcard: term, next: wildcards },
      ];
    }
    let next = elements;
    for (let index = term.length - 1; index >= 0; index--) {
      const declaration = term[index]!;
      const { namespace, local } = declaration;
      const { slot, positions } = slotsByPosition[position]![index]!;
      // prettier-ignore
      next = names[slot] = {
        head: local.head, mask: local.mask, namespaceIndex: namespace.index, next, index: undefined,
        position, target, increments, declaration, namespace, local, slot, positions,
      };
    }
    return [next, wildcards];
  }

  const linked = new Map<Transition | undefined, Edges>([
    [undefined, [undefined, undefined]],
  ]);
  function link(state: State, { transitions }: AutomatonState): void {
    const fresh: Transition[] = [];
    let shared = transitions;
    for (; !linked.has(shared); shared = shared!.next) fresh.push(shared!);
    let edges = linked.get(shared)!;
    for (const transition of fresh.reverse())
      linked.set(transition, (edges = prepend(transition, edges)));
    [state.elements, state.wildcards] = edges;
  }

  link(start, automaton.start);
  automaton.states.forEach((state, position) => link(states[position]!, state));
  // What follows an empty choice has no transition into it, yet its names have slots.
  for (const { slot, positions } of slots.values()) {
    if (names[slot]) continue;
    const position = positions[0]!;
    prepend({ position, keeps: 0, increments: false, next: undefined }, [
      undefined,
      undefined,
    ]);
  }
  return {
    start,
    createMatcher: typeof table === "function" ? table : undefined,
    names,
  };
}
