// Particles as the restriction rules of XSD 1.0 see them (cos-particle-restrict, clause 2).
import type { ElementDeclaration, ModelGroup, Particle } from "../../model/components.js";
import { acceptedDeclarations } from "../../model/particles.js";
import type { Wildcard } from "../../model/wildcards.js";

export interface Range {
  readonly min: number;
  readonly max: number;
}

interface ReducedProperties extends Range {
  readonly source: Particle;
}

export type Reduced = ReducedElement | ReducedWildcard | ReducedGroup;

export interface ReducedElement extends ReducedProperties {
  readonly kind: "element";
  readonly declaration: ElementDeclaration;
}

export interface ReducedWildcard extends ReducedProperties {
  readonly kind: "wildcard";
  readonly wildcard: Wildcard;
}

export interface ReducedGroup extends ReducedProperties {
  readonly kind: ModelGroup["compositor"];
  readonly members: readonly Reduced[];
}

const reductions = new WeakMap<Particle, Reduced | undefined>();

/** Makes substitution groups choices and drops pointless groups; undefined if nothing is left. */
export function reduce(particle: Particle): Reduced | undefined {
  if (!reductions.has(particle)) reductions.set(particle, computeReduction(particle));
  return reductions.get(particle);
}

function occursOnce({ min, max }: Range): boolean {
  return min === 1 && max === 1;
}

function computeReduction(source: Particle): Reduced | undefined {
  const { term, minOccurs: min, maxOccurs: max } = source;
  if (term.kind === "wildcard") return { kind: "wildcard", wildcard: term, min, max, source };
  if (term.kind === "element") {
    if (term.substitutionGroup.length === 0) {
      return { kind: "element", declaration: term, min, max, source };
    }
    const members = acceptedDeclarations(term).map((declaration): Reduced => ({
      kind: "element",
      declaration,
      min: 1,
      max: 1,
      source,
    }));
    if (members.length === 1 && occursOnce({ min, max })) return members[0];
    return { kind: "choice", members, min, max, source };
  }

  const kind = term.compositor;
  const members = term.particles.flatMap((particle) => {
    const member = reduce(particle);
    if (member?.kind === kind && occursOnce(member)) return member.members;
    return member ?? [];
  });
  if (members.length === 0 && (kind !== "choice" || min === 0)) return undefined;
  if (members.length === 1 && occursOnce({ min, max })) return members[0];
  return { kind, members, min, max, source };
}

/** Effective Total Range (cos-seq-range, cos-choice-range). */
export function effectiveTotalRange(particle: Reduced): Range {
  if (!("members" in particle)) return particle;
  if (particle.members.length === 0) return { min: 0, max: 0 };
  const { min, max } = particle.members
    .map(effectiveTotalRange)
    .reduce((a, b) =>
      particle.kind === "choice"
        ? { min: Math.min(a.min, b.min), max: Math.max(a.max, b.max) }
        : { min: a.min + b.min, max: a.max + b.max },
    );
  return { min: particle.min * min, max: max === 0 ? 0 : particle.max * max };
}
