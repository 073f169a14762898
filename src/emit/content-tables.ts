import { packAutomaton } from "../../templates/content/packed-automaton.js";
import {
  forks,
  needsSeveralCounts,
  overlappingPositions,
} from "../automata/content/competition.js";
import { contentModel } from "../automata/content/content-model.js";
import type { Particle } from "../model/components.js";
import type { XsdVersion } from "../model/schema.js";
import { type Code, js, pureCall } from "./code.js";
import type { Constants } from "./constants.js";

/** A packed automaton up to this length is no longer than the name of a constant. */
const INLINE_LENGTH = 12;

/** An expression for the `ContentTable` of a particle. */
export function emitContentTable(
  particle: Particle,
  constants: Constants,
  xsdVersion: XsdVersion,
): Code {
  const model = contentModel(particle);
  const { particles, expression, automaton } = model;
  if (automaton === undefined) {
    const minimums = particles.map(({ minOccurs }) => minOccurs);
    const maximums = particles.map(({ maxOccurs }) => maxOccurs);
    const ambiguous = overlappingPositions(particles, xsdVersion).length > 0;
    const matcher = ambiguous ? "ambiguousAllGroup" : "allGroup";
    return constants.declare("all", pureCall(matcher, minimums, maximums, expression.emptiable));
  }

  const packed = packAutomaton(automaton);
  if (needsSeveralCounts(automaton) || forks(model, xsdVersion).next().done !== true) {
    return constants.declare("content", pureCall("countingAutomaton", packed));
  }
  return packed.length > INLINE_LENGTH
    ? constants.declare("content", js`${packed}`)
    : js`${packed}`;
}
