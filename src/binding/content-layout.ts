// Divides a content model into slots, each to become one property, and orders them so that no valid
// sequence of children steps backward. A part for which no such order exists becomes a single slot.
import type { ModelGroup, Particle } from "../model/components.js";
import { expandedNameKey } from "../model/names.js";
import { acceptedDeclarations, type BasicParticle, basicParticles } from "../model/particles.js";
import { allOf, type Choices, oneOf, optional } from "./branches.js";

export interface Slot {
  /** "name" holds elements of one name or substitution group, and "any" those of wildcards. */
  readonly kind: "name" | "any" | "items";
  /** Equal for slots that would be the same property. */
  readonly key: string;
  readonly particles: readonly Particle[];
  readonly positions: readonly number[];
  readonly repeats: boolean;
  readonly required: boolean;
}

export interface Layout {
  /** Their keys differ. */
  readonly slots: readonly Slot[];
  readonly choices: Choices;
  readonly emptiable: boolean;
}

export function layOutContent(particle: Particle): Layout {
  return layOut(particle, { next: 0 });
}

/** The whole content model in one slot, as mixed content and interleaved open content need. */
export function layOutAsItems(particle: Particle): Layout {
  const positions = basicParticles(particle).map((_, position) => position);
  return single(itemsSlot([particle], positions, !isEmptiable(particle)));
}

function layOut(particle: Particle, cursor: { next: number }): Layout {
  const { term } = particle;
  if (term.kind !== "modelGroup" || particle.maxOccurs > 1) {
    const basics = basicParticles(particle);
    const positions = basics.map(() => cursor.next++);
    const required = !isEmptiable(particle);
    const [first] = basics;
    if (first === undefined) return { slots: [], choices: [], emptiable: true };
    const key = keyOf(first);
    if (basics.some((basic) => keyOf(basic) !== key)) {
      return single(itemsSlot([particle], positions, required));
    }
    const kind = first.term.kind === "element" ? "name" : "any";
    const repeats = kind === "any" || particle.maxOccurs > 1;
    return single({ kind, key, particles: basics, positions, repeats, required });
  }
  const parts = flatten(term).map((child) => layOut(child, cursor));
  const layout = COMPOSITORS[term.compositor](parts);
  if (particle.minOccurs > 0) return layout;
  const slots = layout.slots.map((slot) => ({ ...slot, required: false }));
  return { slots, choices: optional(layout.choices), emptiable: true };
}

const COMPOSITORS = { sequence: layOutSequence, choice: layOutChoice, all: layOutAll };

function keyOf({ term }: BasicParticle): string {
  return term.kind === "element" ? expandedNameKey(term.targetNamespace, term.name) : "$any";
}

function isEmptiable({ minOccurs, term }: Particle): boolean {
  if (minOccurs === 0) return true;
  if (term.kind !== "modelGroup") return false;
  return term.compositor === "choice"
    ? term.particles.length === 0 || term.particles.some(isEmptiable)
    : term.particles.every(isEmptiable);
}

/** A group's particles, with those of nested groups that add no meaning in their places. */
function flatten({ compositor, particles }: ModelGroup): Particle[] {
  return particles.flatMap((particle) => {
    const { term, minOccurs, maxOccurs } = particle;
    const once = minOccurs === 1 && maxOccurs === 1;
    const isSameKind = term.kind === "modelGroup" && term.compositor === compositor;
    return once && isSameKind && term.particles.length > 0 ? flatten(term) : [particle];
  });
}

function single(slot: Slot): Layout {
  return { slots: [slot], choices: [], emptiable: !slot.required };
}

function itemsSlot(particles: Particle[], positions: number[], required: boolean): Slot {
  const key = `$items ${positions[0]}`;
  return { kind: "items", key, particles, positions, repeats: true, required };
}

/** Gives up the properties of some parts for one array in document order. */
function collapse(parts: readonly Layout[], emptiable: boolean): Layout {
  const { particles, positions } = unite(parts.flatMap((part) => part.slots));
  return single(itemsSlot(particles, positions, !emptiable));
}

function unite(slots: readonly Slot[]): { particles: Particle[]; positions: number[] } {
  return {
    particles: slots.flatMap((slot) => slot.particles),
    positions: slots.flatMap((slot) => slot.positions),
  };
}

/** One array for slots of one key whose elements follow each other. */
function concatenate(slots: readonly Slot[]): Slot {
  if (slots.length === 1) return slots[0]!;
  const required = slots.some((slot) => slot.required);
  return { ...slots[0]!, ...unite(slots), repeats: true, required };
}

function sideBySide(parts: readonly Layout[]): Layout {
  return {
    slots: parts.flatMap((part) => part.slots),
    choices: allOf(parts.map((part) => part.choices)),
    emptiable: parts.every((part) => part.emptiable),
  };
}

function slotsByKey(parts: readonly Layout[]): Map<string, Slot[]> {
  const groups = new Map<string, Slot[]>();
  for (const slot of parts.flatMap((part) => part.slots)) {
    const group = groups.get(slot.key);
    if (group === undefined) groups.set(slot.key, [slot]);
    else group.push(slot);
  }
  return groups;
}

/** Where a key comes back later in a sequence, all from its first place to its last is one span. */
function layOutSequence(children: readonly Layout[]): Layout {
  const parts = children.filter((part) => part.slots.length > 0);
  const lastPlace = new Map(parts.flatMap(({ slots }, at) => slots.map(({ key }) => [key, at])));
  const spans: Layout[] = [];
  let start = 0;
  let end = 0;
  for (const [at, part] of parts.entries()) {
    for (const { key } of part.slots) end = Math.max(end, lastPlace.get(key)!);
    if (at < end) continue;
    spans.push(layOutSpan(parts.slice(start, at + 1)));
    start = at + 1;
  }
  return sideBySide(spans);
}

function layOutSpan(parts: readonly Layout[]): Layout {
  if (parts.length === 1) return parts[0]!;
  const { slots, emptiable } = sideBySide(parts);
  return slots.every(({ key }) => key === slots[0]!.key)
    ? single(concatenate(slots))
    : collapse(parts, emptiable);
}

/** A wildcard comes last, because it may take a name only after that name's own particle is full. */
function layOutAll(parts: readonly Layout[]): Layout {
  const slots = [...slotsByKey(parts).values()].map(concatenate);
  const emptiable = parts.every((part) => part.emptiable);
  if (shareNames(slots)) return collapse(parts, emptiable);
  slots.sort((a, b) => Number(a.kind === "any") - Number(b.kind === "any"));
  return { slots, choices: [], emptiable };
}

/** In an ambiguous `xs:all`, which of two such slots has a child depends on the children after it. */
function shareNames(slots: readonly Slot[]): boolean {
  const names = slots.flatMap(({ particles }) => {
    const declarations = particles
      .flatMap((particle) => basicParticles(particle))
      .flatMap(({ term }) => (term.kind === "element" ? acceptedDeclarations(term) : []));
    return [
      ...new Set(declarations.map((each) => expandedNameKey(each.targetNamespace, each.name))),
    ];
  });
  return new Set(names).size < names.length;
}

/** Branches share the slots of equal keys, provided that they agree on their order. */
function layOutChoice(parts: readonly Layout[]): Layout {
  const emptiable = parts.length === 0 || parts.some((part) => part.emptiable);
  const order = commonOrder(parts.map((part) => part.slots.map((slot) => slot.key)));
  if (order === undefined) return collapse(parts, emptiable);
  const groups = slotsByKey(parts);
  const slots = order.map((key) => {
    const group = groups.get(key)!;
    const required = group.length === parts.length && group.every((slot) => slot.required);
    return { ...group[0]!, ...unite(group), repeats: group.some((slot) => slot.repeats), required };
  });
  const choices = oneOf(
    parts.map((part) => ({
      keys: new Map(part.slots.map((slot) => [slot.key, slot.required])),
      choices: part.choices,
    })),
  );
  return { slots, choices, emptiable };
}

/** An order of all keys that keeps the order of each list, if there is one. */
function commonOrder(lists: readonly (readonly string[])[]): string[] | undefined {
  const predecessors = new Map(lists.flat().map((key) => [key, new Set<string>()]));
  for (const list of lists) {
    for (let at = 1; at < list.length; at++) predecessors.get(list[at]!)!.add(list[at - 1]!);
  }
  const entered = new Set<string>();
  const placed = new Set<string>();
  const place = (key: string): boolean => {
    if (entered.has(key)) return placed.has(key);
    entered.add(key);
    if (![...predecessors.get(key)!].every(place)) return false;
    placed.add(key);
    return true;
  };
  return [...predecessors.keys()].every(place) ? [...placed] : undefined;
}
