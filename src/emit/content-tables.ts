import { packAutomaton } from "../../templates/content/packed-automaton.js";
import {
  forks,
  needsSeveralCounts,
  overlappingPositions,
} from "../automata/content/competition.js";
import { type ContentModel, contentModel } from "../automata/content/content-model.js";
import type { ComplexContent } from "../model/particles.js";
import type { XsdVersion } from "../model/schema.js";
import { type Code, js, pureCall } from "./code.js";
import type { Constants } from "./constants.js";

/** A packed automaton up to this length is no longer than the name of a constant. */
const INLINE_LENGTH = 12;

/** An expression for the `ContentTable` of element-only or mixed content. */
export function emitContentTable(
  { particle, openContent }: ComplexContent,
  constants: Constants,
  xsdVersion: XsdVersion,
): Code {
  const model = contentModel(particle);
  const table = emitModel(model, openContent !== undefined, constants, xsdVersion);
  if (openContent === undefined) return table;
  const position = model.particles.length;
  return constants.declare("open", pureCall("openContent", table, openContent.mode, position));
}

function emitModel(
  model: ContentModel,
  needsMatcher: boolean,
  constants: Constants,
  xsdVersion: XsdVersion,
): Code {
  const { particles, expression, automaton } = model;
  if (automaton === undefined) {
    const minimums = particles.map(({ minOccurs }) => minOccurs);
    const maximums = particles.map(({ maxOccurs }) => maxOccurs);
    const ambiguous = overlappingPositions(model, xsdVersion).length > 0;
    const matcher = ambiguous ? "ambiguousAllGroup" : "allGroup";
    return constants.declare("all", pureCall(matcher, minimums, maximums, expression.emptiable));
  }

  const packed = packAutomaton(automaton);
  if (
    needsMatcher ||
    needsSeveralCounts(automaton) ||
    forks(model, xsdVersion).next().done !== true
  ) {
    return constants.declare("content", pureCall("countingAutomaton", packed));
  }
  return packed.length > INLINE_LENGTH
    ? constants.declare("content", js`${packed}`)
    : js`${packed}`;
}
