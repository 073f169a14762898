import type { PreprocessFacet } from "../model/facets.js";
import { type Code, js } from "./code.js";
import type { Constants } from "./constants.js";
import { sourceText } from "./tests.js";
import { emitXPath } from "./xpath/emit-xpath.js";

/** The `Rewriting` array of templates/assertions/preprocess.ts. */
export function emitRewritings(facets: readonly PreprocessFacet[], constants: Constants): Code {
  return js`${facets.map(({ value, reverse, message }) => ({
    source: sourceText(value),
    action: emitXPath(value, ["value"], constants, "sequence"),
    reverse: reverse && emitXPath(reverse, ["value"], constants, "sequence"),
    message,
  }))}`;
}
