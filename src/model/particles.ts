import type { ElementDeclaration, ModelGroup, Particle } from "./components.js";
import type { OpenContent, Wildcard } from "./wildcards.js";

/** A particle that matches one element at a time. */
export type BasicParticle = Particle & { readonly term: ElementDeclaration | Wildcard };

/**
 * The element and wildcard particles of a content model, in schema order, once for each place
 * that they take. An index into this list is a *position*: automata, tables and bindings all
 * number them this way.
 */
export function basicParticles(root: Particle): BasicParticle[] {
  const found: BasicParticle[] = [];
  const pending = [root];
  for (let particle = pending.pop(); particle !== undefined; particle = pending.pop()) {
    const { term } = particle;
    if (term.kind !== "modelGroup") found.push(particle as BasicParticle);
    else
      for (let index = term.particles.length - 1; index >= 0; index--)
        pending.push(term.particles[index]!);
  }
  return found;
}

/** What decides the children of element-only or mixed content. */
export interface ComplexContent {
  readonly particle: Particle;
  readonly openContent?: OpenContent | undefined;
}

export function openContentParticle({ wildcard: term }: OpenContent): BasicParticle {
  const { location } = term;
  return { kind: "particle", minOccurs: 0, maxOccurs: Infinity, term, location, annotations: [] };
}

/**
 * A particle with all the positions of the content: open content takes the last one. This says
 * nothing of where its children may stand.
 */
export function withOpenContent({ particle, openContent }: ComplexContent): Particle {
  if (openContent === undefined) return particle;
  const source = { location: particle.location, annotations: [] };
  const particles = [particle, openContentParticle(openContent)];
  const term: ModelGroup = { kind: "modelGroup", ...source, compositor: "sequence", particles };
  return { kind: "particle", ...source, minOccurs: 1, maxOccurs: 1, term };
}

/** The declarations that a particle contains: directly, indirectly, or in substitution groups. */
export function containedDeclarations(particle: Particle): ElementDeclaration[] {
  return basicParticles(particle).flatMap(({ term }) =>
    term.kind === "element" ? [...acceptedDeclarations(term), ...abstractDeclarations(term)] : [],
  );
}

/** The declarations that a particle with this term accepts. */
export function acceptedDeclarations(term: ElementDeclaration): readonly ElementDeclaration[] {
  return term.abstract ? term.substitutionGroup : [term, ...term.substitutionGroup];
}

/** The declarations that a particle with this term contains, though no element can match them. */
export function abstractDeclarations(term: ElementDeclaration): readonly ElementDeclaration[] {
  return term.abstract ? [term, ...term.abstractSubstitutes] : term.abstractSubstitutes;
}

/** Particle Emptiable (cos-group-emptiable), which holds of a choice without particles too. */
export function isEmptiable({ minOccurs, term }: Particle): boolean {
  if (minOccurs === 0) return true;
  if (term.kind !== "modelGroup") return false;
  const { compositor, particles } = term;
  return compositor === "choice" && particles.length > 0
    ? particles.some(isEmptiable)
    : particles.every(isEmptiable);
}
