import type { Automaton, Counter, Transition } from "../../../templates/content/automaton.js";
import { START, stateAt } from "../../../templates/content/configurations.js";
import { keyOf } from "../../model/disallowed-names.js";
import type { ExpandedName } from "../../model/names.js";
import { abstractDeclarations, type BasicParticle } from "../../model/particles.js";
import type { XsdVersion } from "../../model/schema.js";
import type { ContentModel } from "./content-model.js";
import { rigidCounters } from "./flexibility.js";
import { type BasicTerm, declarationsByName, distinguishingNames, matches } from "./terms.js";

/** Transitions to two positions, both of which one child can take from the position `source`. */
export interface Fork {
  readonly source: number;
  readonly nearer: Transition;
  readonly farther: Transition;
}

/**
 * Groups of positions that match a common name, so that any two of a group compete if they can come
 * next together. In XSD 1.1 an element wins over a wildcard, so those two never compete.
 */
export function overlappingPositions(
  { particles, hasNamesakes }: ContentModel,
  xsdVersion: XsdVersion,
): number[][] {
  const groups = [
    ...(hasNamesakes ? elementGroups(particles, xsdVersion) : []),
    ...wildcardGroups(particles, xsdVersion),
  ];
  return [...new Map(groups.map((group) => [group.join(), group])).values()];
}

function elementGroups(particles: readonly BasicParticle[], xsdVersion: XsdVersion): number[][] {
  const byName = new Map<string, number[]>();
  const groups: number[][] = [];
  particles.forEach(({ term }, position) => {
    if (term.kind !== "element") return;
    const abstract = xsdVersion === "1.1" ? abstractDeclarations(term).map(keyOf) : [];
    for (const name of [...declarationsByName(term).keys(), ...abstract]) {
      const group = byName.get(name);
      if (group === undefined) byName.set(name, [position]);
      else if (group.push(position) === 2) groups.push(group);
    }
  });
  return groups;
}

/** A group for each name, since one for each pair would be quadratic in the wildcards. */
function wildcardGroups(particles: readonly BasicParticle[], xsdVersion: XsdVersion): number[][] {
  const termAt = (position: number): BasicTerm => particles[position]!.term;
  const wildcards = [...particles.keys()].filter((at) => termAt(at).kind === "wildcard");
  if (wildcards.length === 0) return [];
  const matching = (name: ExpandedName): number[] =>
    wildcards.filter((at) => matches(termAt(at), name));
  const groups = distinguishingNames(wildcards.map(termAt)).map(matching);
  particles.forEach(({ term }, position) => {
    if (xsdVersion === "1.1" || term.kind !== "element") return;
    for (const name of distinguishingNames([term]))
      groups.push([...matching(name), position].sort((a, b) => a - b));
  });
  return groups.filter((group) => group.length > 1);
}

/** The positions that some children lead to, `START` first. */
function reachablePositions(automaton: Automaton): Set<number> {
  const reached = new Set([START]);
  const seen = new Set<Transition>();
  for (const source of reached) {
    let cell = stateAt(automaton, source).transitions;
    for (; cell !== undefined && !seen.has(cell); cell = cell.next) {
      seen.add(cell);
      reached.add(cell.position);
    }
  }
  return reached;
}

export function* forks(model: ContentModel, xsdVersion: XsdVersion): Generator<Fork> {
  const { particles, expression, automaton } = model;
  if (automaton === undefined) return;
  const groups = overlappingPositions(model, xsdVersion);
  if (groups.length === 0) return;
  const groupsAt = particles.map((): number[] => []);
  groups.forEach((group, index) => {
    for (const position of group) groupsAt[position]!.push(index);
  });

  const rigid = rigidCounters(expression);
  const isFork = (nearer: Transition, farther: Transition, around: readonly Counter[]): boolean => {
    if (nearer.position === farther.position) return false;
    const repeatsOrLeaves = nearer.increments && farther.keeps < nearer.keeps;
    return !repeatsOrLeaves || !rigid.has(around[nearer.keeps - 1]!);
  };

  // A list that is the tail of one already searched holds nothing new.
  const searched = new Set<Transition | undefined>();
  for (const source of reachablePositions(automaton)) {
    const { transitions, counters } = stateAt(automaton, source);
    if (searched.has(transitions)) continue;
    const earlier = new Map<number, Transition[]>();
    for (let cell = transitions; cell !== undefined; cell = cell.next) {
      const farther = cell;
      searched.add(farther);
      for (const group of groupsAt[farther.position]!) {
        const rivals = earlier.get(group) ?? [];
        const nearer = rivals.find((rival) => isFork(rival, farther, counters));
        if (nearer !== undefined) yield { source, nearer, farther };
        rivals.push(farther);
        earlier.set(group, rivals);
      }
    }
  }
}

/** Whether one count per element is too little: a group is counted, or a count may start over. */
export function needsSeveralCounts({ states }: Automaton): boolean {
  return states.some(({ counters, transitions }, position) => {
    const [counter] = counters;
    if (counter === undefined) return false;
    if ("items" in counter) return true;
    for (let cell = transitions; cell !== undefined; cell = cell.next) {
      if (cell.position === position && !cell.increments) return counter.min < counter.max;
    }
    return false;
  });
}
