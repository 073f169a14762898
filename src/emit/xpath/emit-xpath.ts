import { analyzeXPath } from "../../xpath/analysis.js";
import type { HostVariable, XPathSource } from "../../xpath/static-context.js";
import { Code, js } from "../code.js";
import type { Constants } from "../constants.js";
import { emitExpression } from "./expressions.js";
import { emitBoolean, emitSequence } from "./operands.js";
import { closure, Parameter, type Scope } from "./scope.js";
import { call, sequence } from "./value.js";

/**
 * A function of the `DynamicContext`, for an expression that `checkXPath` accepts. It gives the
 * effective boolean value, or the sequence itself, and may throw an `XPathError`. It must stand
 * where TypeScript knows its type: in the tables, or as the argument of a runtime function.
 */
export function emitXPath(
  source: XPathSource,
  variables: readonly HostVariable[],
  constants: Constants,
  result: "boolean" | "sequence" = "boolean",
): Code {
  const analysis = analyzeXPath(source, variables);
  const context = new Parameter("context");
  const position = (): Code => call("contextPosition", context.use());
  const scope: Scope = {
    source,
    analysis,
    constants,
    context,
    variables: new Map(
      variables.map((name) => [name, () => sequence(js`${context.use()}.${new Code(name)}`)]),
    ),
    focus: { item: () => call("contextItem", context.use()), position, size: position },
    stems: [],
    emit: emitExpression,
  };
  const { root } = analysis;
  return closure(
    [context],
    result === "boolean" ? emitBoolean(root, scope).code : emitSequence(root, scope),
  );
}
