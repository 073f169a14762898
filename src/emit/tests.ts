import type { XPathExpression } from "../model/assertions.js";
import type { HostVariable } from "../xpath/static-context.js";
import { type Code, js } from "./code.js";
import type { Constants } from "./constants.js";
import { emitXPath } from "./xpath/emit-xpath.js";

/** A `Test` of templates/assertions. Its text is for messages, so it is on one line. */
export function emitTest(
  test: XPathExpression,
  variables: readonly HostVariable[],
  constants: Constants,
): Code {
  const text = test.expression.replace(/[\p{Cc} ]+/gu, " ").trim();
  return js`${[text, emitXPath(test, variables, constants)]}`;
}
