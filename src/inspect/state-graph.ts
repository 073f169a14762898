import type { Automaton, Counter } from "../../templates/content/automaton.js";
import { contentModel } from "../automata/content/content-model.js";
import type { Naming } from "../binding/names.js";
import { OptionError } from "../model/option-error.js";
import {
  acceptedDeclarations,
  type BasicParticle,
  type ComplexContent,
} from "../model/particles.js";
import { rangeLabel, wildcardLabel } from "./labels.js";

/** A content model's automaton, ready to be drawn. State 0 is the start. */
export interface StateGraph {
  readonly states: { readonly label: string; readonly final: boolean }[];
  readonly edges: { readonly from: number; readonly to: number; readonly label: string }[];
}

/** A repeated choice has the square of its size in edges. */
const MAX_EDGES = 100_000;

export function stateGraph(content: ComplexContent | undefined, naming: Naming): StateGraph {
  if (content === undefined) return { states: [{ label: "start", final: true }], edges: [] };
  const { particles, automaton, expression } = contentModel(content.particle);
  const labels = particles.map((particle) => termLabel(particle, naming));
  const graph = automaton
    ? positionGraph(automaton, labels)
    : allGroupGraph(particles, labels, content.particle.minOccurs === 0 && expression.emptiable);

  const { openContent } = content;
  if (openContent === undefined) return graph;
  const label = `open: ${wildcardLabel(openContent.wildcard)}`;
  const suffix = openContent.mode === "suffix";
  if (suffix) graph.states.push({ label: "open content", final: true });
  for (const [from, { final }] of graph.states.entries()) {
    if (!suffix || final)
      graph.edges.push({ from, to: suffix ? graph.states.length - 1 : from, label });
  }
  return graph;
}

function termLabel({ term }: BasicParticle, naming: Naming): string {
  if (term.kind === "wildcard") return wildcardLabel(term);
  const names = acceptedDeclarations(term).map((element) => naming.prefixedName(element));
  return names.join(" | ") || `${naming.prefixedName(term)} (abstract)`;
}

/** The engine follows an `all` group by counting each member, with no states. */
function allGroupGraph(
  particles: readonly BasicParticle[],
  labels: readonly string[],
  optional: boolean,
): StateGraph {
  const edges = particles.map(({ minOccurs, maxOccurs }, position) => ({
    from: 0,
    to: 0,
    label: `${labels[position]} [${rangeLabel(minOccurs, maxOccurs)}]`,
  }));
  return { states: [{ label: optional ? "all, or nothing" : "all", final: true }], edges };
}

function positionGraph({ start, states }: Automaton, labels: readonly string[]): StateGraph {
  const counterNames = new Map<Counter, string>();
  for (const counter of states.flatMap(({ counters }) => counters))
    if (!counterNames.has(counter)) counterNames.set(counter, `c${counterNames.size + 1}`);
  const nameOf = (counter: Counter): string => counterNames.get(counter)!;

  const graph: StateGraph = { states: [], edges: [] };
  for (const [from, { counters, final, transitions }] of [start, ...states].entries()) {
    const bounds = counters.map(
      (counter) => `${nameOf(counter)}: ${rangeLabel(counter.min, counter.max)}`,
    );
    graph.states.push({ label: from === 0 ? "start" : withNotes(String(from), bounds), final });
    for (let transition = transitions; transition; transition = transition.next) {
      const { position, keeps, increments } = transition;
      const actions = [
        ...(increments ? [`${nameOf(counters[keeps - 1]!)}++`] : []),
        ...states[position]!.counters.slice(keeps).map((counter) => `${nameOf(counter)}=1`),
      ];
      graph.edges.push({ from, to: position + 1, label: withNotes(labels[position]!, actions) });
    }
    if (graph.edges.length > MAX_EDGES)
      throw new OptionError(
        `the automaton has more than ${MAX_EDGES} transitions, too many to draw: use --format tree`,
      );
  }
  return graph;
}

function withNotes(label: string, notes: readonly string[]): string {
  return notes.length === 0 ? label : `${label} (${notes.join(", ")})`;
}
