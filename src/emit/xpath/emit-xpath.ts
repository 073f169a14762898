import { parameterKey, type SchemaParameter } from "../../model/assertions.js";
import { analyzeXPath } from "../../xpath/analysis.js";
import { parameterType } from "../../xpath/parameter-type.js";
import type { HostVariable, XPathSource } from "../../xpath/static-context.js";
import { Code, js, pureCall, symbol } from "../code.js";
import type { Constants } from "../constants.js";
import { emitExpression } from "./expressions.js";
import { emitBoolean, emitSequence } from "./operands.js";
import { closure, Parameter, type Scope } from "./scope.js";
import { call, sequence, typeSymbol, type Value } from "./value.js";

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
  const variablesInScope = new Map<string, () => Value>();
  for (const name of variables)
    variablesInScope.set(name, () => sequence(js`${context.use()}.${new Code(name)}`));
  for (const parameter of source.parameters ?? []) {
    variablesInScope.set(parameterKey(parameter), () =>
      sequence(call("parameterValue", emitParameter(parameter, constants), context.use())),
    );
  }
  const scope: Scope = {
    source,
    analysis,
    constants,
    context,
    variables: variablesInScope,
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

const emitted = new WeakMap<Constants, Map<SchemaParameter, Code>>();

/** A reference to the `Parameter` of templates/assertions. */
export function emitParameter(parameter: SchemaParameter, constants: Constants): Code {
  const references = emitted.get(constants) ?? new Map<SchemaParameter, Code>();
  emitted.set(constants, references);
  if (!references.has(parameter)) {
    const { itemType, occurrence } = parameterType(parameter.as);
    const code = pureCall("compiledParameter", {
      name: parameterKey(parameter),
      type: symbol(typeSymbol(itemType)),
      occurrence,
      select: parameter.select && emitXPath(parameter.select, [], constants, "sequence"),
    });
    references.set(parameter, constants.declare(`${parameter.name} parameter`, code));
  }
  return references.get(parameter)!;
}
