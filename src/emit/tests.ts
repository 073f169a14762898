import type { XPathExpression } from "../model/assertions.js";
import type { HostVariable } from "../xpath/static-context.js";
import { type Code, js } from "./code.js";
import type { Constants } from "./constants.js";
import { emitXPath } from "./xpath/emit-xpath.js";

/** The text is for messages, so it is on one line. */
export function sourceText({ expression }: XPathExpression): string {
  return expression.replace(/[\p{Cc} ]+/gu, " ").trim();
}

/** A `Test` of templates/assertions. */
export function emitTest(
  test: XPathExpression,
  variables: readonly HostVariable[],
  constants: Constants,
  message?: string,
): Code {
  const parts = [sourceText(test), emitXPath(test, variables, constants)];
  return js`${message === undefined ? parts : [...parts, message]}`;
}
