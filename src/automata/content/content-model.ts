import type { Automaton } from "../../../templates/content/automaton.js";
import type { Particle } from "../../model/components.js";
import { type BasicParticle, basicParticles } from "../../model/particles.js";
import { type Expression, toExpression } from "./expression.js";
import { positionAutomaton } from "./position-automaton.js";

export interface ContentModel {
  /** By position. */
  readonly particles: readonly BasicParticle[];
  readonly expression: Expression;
  /** Undefined for an `all` group of several particles, which is followed by counting. */
  readonly automaton: Automaton | undefined;
}

const models = new WeakMap<Particle, ContentModel>();

/** The particle must be within the size limits, and satisfy All Group Limited. */
export function contentModel(particle: Particle): ContentModel {
  let model = models.get(particle);
  if (model === undefined) {
    const particles = basicParticles(particle);
    const expression = toExpression(particle);
    const automaton =
      expression.kind === "all" ? undefined : positionAutomaton(expression, particles.length);
    model = { particles, expression, automaton };
    models.set(particle, model);
  }
  return model;
}
