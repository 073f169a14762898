import { variableKey } from "../../xpath/analysis.js";
import type { Expression } from "../../xpath/syntax.js";
import { js } from "../code.js";
import { emitCall } from "./calls.js";
import { emitTypeTest } from "./item-tests.js";
import { emitCast, emitLiteral } from "./literals.js";
import { emitBoolean, emitSequence } from "./operands.js";
import { emitBinary, emitComparison, emitConcatenation, emitLogical } from "./operators.js";
import { emitPath, emitPredicate, emitStep } from "./paths.js";
import { closure, Parameter, type Scope, suffixFor } from "./scope.js";
import { boolean, call, operand, sequence, toSequence, type Value } from "./value.js";

function emitBinding(expression: Expression<"for" | "quantified">, outer: Scope): Value {
  const items = emitSequence(expression.sequence, outer);
  // The `$` keeps the name apart from reserved words and the runtime's symbols.
  const stem = `${expression.variable.localName.replace(/\W/g, "_")}$`;
  const parameter = new Parameter(stem + suffixFor(stem, outer));
  const variables = new Map(outer.variables);
  variables.set(variableKey(expression.variable), () => ({ form: "item", code: parameter.use() }));
  const scope = { ...outer, variables, stems: [...outer.stems, stem] };
  const isFor = expression.kind === "for";
  const body = isFor
    ? emitSequence(expression.body, scope)
    : emitBoolean(expression.body, scope).code;
  const parts = [items, closure([parameter], body)];
  return isFor
    ? sequence(call("forEachItem", ...parts))
    : boolean(call(`${expression.quantifier}Item`, ...parts));
}

function emitConditional(expression: Expression<"if">, scope: Scope): Value {
  const condition = operand(emitBoolean(expression.condition, scope));
  const yes = scope.emit(expression.consequent, scope);
  const no = scope.emit(expression.alternative, scope);
  if (yes.form === no.form && yes.form !== "sequence") {
    return { form: yes.form, code: js`${condition} ? ${yes.code} : ${no.code}`, compound: true };
  }
  return { ...sequence(js`${condition} ? ${toSequence(yes)} : ${toSequence(no)}`), compound: true };
}

export function emitExpression(written: Expression, scope: Scope): Value {
  const expression = scope.analysis.rewritten.get(written) ?? written;
  switch (expression.kind) {
    case "literal":
      return emitLiteral(expression, scope);
    case "variable":
      return scope.variables.get(variableKey(expression.name))!();
    case "contextItem":
      return { form: "item", code: scope.focus.item() };
    case "root":
      return sequence(call("rootStep", scope.focus.item()));
    case "sequence":
      return emitConcatenation(expression, scope);
    case "for":
    case "quantified":
      return emitBinding(expression, scope);
    case "if":
      return emitConditional(expression, scope);
    case "logical":
      return emitLogical(expression, scope);
    case "comparison":
      return emitComparison(expression, scope);
    case "nodeComparison":
    case "range":
    case "arithmetic":
    case "combination":
      return emitBinary(expression, scope);
    case "unary": {
      const name = expression.negative ? "unaryMinus" : "unaryPlus";
      return sequence(call(name, emitSequence(expression.operand, scope)));
    }
    case "instance":
    case "treat":
      return emitTypeTest(expression, scope);
    case "castable":
    case "cast":
      return emitCast(expression, scope);
    case "path":
      return emitPath(expression, scope);
    case "step":
      return emitStep(expression, scope);
    case "filter":
      return sequence(
        emitPredicate(emitSequence(expression.operand, scope), expression.predicate, scope),
      );
    case "call":
      return emitCall(expression, scope);
  }
}
