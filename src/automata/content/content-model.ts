import type { Automaton } from "../../../templates/content/automaton.js";
import type { ElementDeclaration, Particle } from "../../model/components.js";
import { resolveKeywords } from "../../model/disallowed-names.js";
import {
  type BasicParticle,
  basicParticles,
  type ComplexContent,
  openContentParticle,
} from "../../model/particles.js";
import type { OpenContent } from "../../model/wildcards.js";
import { type Expression, toExpression } from "./expression.js";
import { positionAutomaton } from "./position-automaton.js";

export interface ContentModel {
  /** By position. */
  readonly particles: readonly BasicParticle[];
  readonly expression: Expression;
  /** Undefined for an `all` group of several particles, which is followed by counting. */
  readonly automaton: Automaton | undefined;
  /** Whether two of the declarations that it contains, or one in two places, have the same local name. */
  readonly hasNamesakes: boolean;
  /** If set, the last particle is the open content, which the expression does not have. */
  readonly openMode?: OpenContent["mode"] | undefined;
}

const models = new WeakMap<Particle, ContentModel>();

function hasNamesakes(particles: readonly BasicParticle[]): boolean {
  const names = new Set<string>();
  const isRepeated = ({ name }: ElementDeclaration): boolean => {
    if (names.has(name)) return true;
    names.add(name);
    return false;
  };
  return particles.some(
    ({ term }) =>
      term.kind === "element" &&
      (isRepeated(term) ||
        term.substitutionGroup.some(isRepeated) ||
        term.abstractSubstitutes.some(isRepeated)),
  );
}

/** The particle must be within the size limits, and satisfy All Group Limited. */
export function contentModel(particle: Particle): ContentModel {
  let model = models.get(particle);
  if (model === undefined) {
    const particles = basicParticles(particle);
    const expression = toExpression(particle);
    const automaton =
      expression.kind === "all" ? undefined : positionAutomaton(expression, particles.length);
    model = { particles, expression, automaton, hasNamesakes: hasNamesakes(particles) };
    models.set(particle, model);
  }
  return model;
}

/** The model as one type uses it: with its open content, and wildcards that list what they disallow. */
export function modelInUse(
  { particle, openContent }: ComplexContent,
  globals: readonly ElementDeclaration[],
): ContentModel {
  const model = contentModel(particle);
  const open = openContent ? [openContentParticle(openContent)] : [];
  const particles = [...model.particles, ...open].map((basic): BasicParticle => {
    const { term } = basic;
    if (term.kind === "element") return basic;
    const namespaceConstraint = resolveKeywords(term.namespaceConstraint, { globals, particle });
    return { ...basic, term: { ...term, namespaceConstraint } };
  });
  return { ...model, particles, openMode: openContent?.mode };
}

/** The position of the open content, or -1. */
export function openPosition({ openMode, particles }: ContentModel): number {
  return openMode === undefined ? -1 : particles.length - 1;
}

export function withoutOpenContent(model: ContentModel): ContentModel {
  if (model.openMode === undefined) return model;
  return { ...model, particles: model.particles.slice(0, -1), openMode: undefined };
}
