import { locationOf, type SchemaLocation } from "./components.js";
import type { ParticleKind, ParticleTables } from "./tables.js";

/** A particle at one place in a content model, whose named groups are expanded. */
export interface Particle {
  readonly kind: ParticleKind | "unexpected";
  readonly minOccurs: number;
  readonly maxOccurs: number;
  readonly location: SchemaLocation | undefined;
  /** Among the members of its group. */
  readonly index: number;
  readonly members: readonly Particle[];
  /** Whether it may match no children at all. */
  readonly emptiable: boolean;
  /** The fewest iterations that hold children, if any does. Empty ones make up for the rest. */
  readonly fewest: number;
}

/** The particles from the outermost group down to an element or wildcard. */
export type Chain = readonly Particle[];

export interface Model {
  /** By position. */
  readonly chains: readonly Chain[];
  /** Takes the position after the last. */
  readonly openContent: Particle | undefined;
  /** Whether the iteration that a child belongs to can depend on the children after it. */
  readonly looksAhead: boolean;
}

/** A particle that stands for an element outside any content model. */
export function loneParticle(
  kind: Particle["kind"],
  minOccurs: number,
  maxOccurs: number,
  location?: SchemaLocation,
): Particle {
  const emptiable = minOccurs === 0;
  return {
    kind,
    minOccurs,
    maxOccurs,
    location,
    index: 0,
    members: [],
    emptiable,
    fewest: 1,
  };
}

/** The members that can make up an iteration of the group by themselves. */
export function soleMembers({ kind, members }: Particle): readonly Particle[] {
  const required =
    kind === "choice" ? [] : members.filter(({ emptiable }) => !emptiable);
  if (required.length === 0) return members;
  return required.length === 1 ? required : [];
}

/**
 * Staying in the innermost particle while it has room is right, unless that can leave it, or a
 * group that could have repeated in its place, short of its minimum. `rivals` are those groups.
 */
function looksAhead(particle: Particle, rivals: readonly Particle[]): boolean {
  const { fewest, maxOccurs, members } = particle;
  if (
    fewest < maxOccurs &&
    rivals.some((rival) => rival.fewest > 1 || fewest > 1)
  )
    return true;
  const inner = maxOccurs > 1 ? [...rivals, particle] : rivals;
  const sole = new Set(soleMembers(particle));
  return members.some((member) =>
    looksAhead(member, sole.has(member) ? inner : []),
  );
}

function linkParticle(
  tables: ParticleTables,
  row: number,
  index: number,
): Particle {
  const [kind, minOccurs, maxOccurs, document, line, column, ...rows] =
    tables.particles[row]!;
  const members = rows.map((member, at) => linkParticle(tables, member, at));
  const isEmptiable = ({ emptiable }: Particle): boolean => emptiable;
  const mayBeEmpty =
    kind === "sequence" || kind === "all"
      ? members.every(isEmptiable)
      : members.some(isEmptiable);
  return {
    kind,
    minOccurs,
    maxOccurs,
    location: locationOf(tables.components, [document, line, column]),
    index,
    members,
    emptiable: mayBeEmpty || minOccurs === 0,
    fewest: mayBeEmpty ? 1 : Math.max(minOccurs, 1),
  };
}

function chainsOf(particle: Particle, outer: Chain): Chain[] {
  const chain = [...outer, particle];
  if (particle.kind === "element" || particle.kind === "wildcard")
    return [chain];
  return particle.members.flatMap((member) => chainsOf(member, chain));
}

function linkModel(tables: ParticleTables, type: number): Model {
  const [row, open] = tables.models[type] ?? [];
  // Without a row, children are either skipped or out of place.
  const root =
    row === undefined
      ? loneParticle("wildcard", 0, Infinity)
      : linkParticle(tables, row, 0);
  return {
    chains: chainsOf(root, []),
    openContent: open === undefined ? undefined : linkParticle(tables, open, 0),
    looksAhead: looksAhead(root, []),
  };
}

const linked = /* @__PURE__ */ new WeakMap<
  ParticleTables,
  Map<number, Model>
>();

export function modelOf(tables: ParticleTables, type: number): Model {
  let models = linked.get(tables);
  if (models === undefined)
    linked.set(tables, (models = new Map<number, Model>()));
  let model = models.get(type);
  if (model === undefined) models.set(type, (model = linkModel(tables, type)));
  return model;
}
