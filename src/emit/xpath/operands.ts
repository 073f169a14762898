import type { Expression } from "../../xpath/syntax.js";
import type { Code } from "../code.js";
import type { Scope } from "./scope.js";
import { toBoolean, toSequence, type Value } from "./value.js";

export function emitSequence(expression: Expression, scope: Scope): Code {
  return toSequence(scope.emit(expression, scope));
}

/** The effective boolean value. */
export function emitBoolean(expression: Expression, scope: Scope): Value {
  const isNodes = scope.analysis.types.get(expression)!.items === "node";
  return toBoolean(scope.emit(expression, scope), isNodes);
}
