import type { ElementDeclaration, Particle } from "./components.js";
import type { Wildcard } from "./wildcards.js";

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
    else for (const child of term.particles.toReversed()) pending.push(child);
  }
  return found;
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
