import type { Comparison, Expression } from "../../xpath/syntax.js";
import { Code, join, js } from "../code.js";
import { constant } from "./literals.js";
import { emitBoolean, emitSequence } from "./operands.js";
import type { Scope } from "./scope.js";
import { boolean, call, operand, sequence, toItem, toSequence, type Value } from "./value.js";

const NATIVE_COMPARISONS: Readonly<Record<Comparison, string>> = {
  eq: "===",
  ne: "!==",
  lt: "<",
  le: "<=",
  gt: ">",
  ge: ">=",
};

const NODE_OPERATORS = {
  is: "isSameNode",
  "<<": "nodePrecedes",
  ">>": "nodeFollows",
  union: "unionNodes",
  intersect: "intersectNodes",
  except: "exceptNodes",
} as const;

/** Parsers recurse over a chain of operators, and engines limit the arguments of a call. */
const MAX_OPERANDS = 64;

function inGroups<Part>(parts: readonly Part[], combine: (group: readonly Part[]) => Part): Part {
  if (parts.length <= MAX_OPERANDS) return combine(parts);
  const groups = Array.from({ length: Math.ceil(parts.length / MAX_OPERANDS) }, (_, index) =>
    combine(parts.slice(index * MAX_OPERANDS, (index + 1) * MAX_OPERANDS)),
  );
  return inGroups(groups, combine);
}

export function emitLogical({ operator, operands }: Expression<"logical">, scope: Scope): Value {
  const separator = operator === "and" ? " && " : " || ";
  return inGroups(
    operands.map((part) => emitBoolean(part, scope)),
    (group) => boolean(join(group.map(operand), separator), true),
  );
}

export function emitConcatenation({ items }: Expression<"sequence">, scope: Scope): Value {
  if (items.length === 0) return sequence(js`[]`);
  const values = items.map((item) => scope.emit(item, scope));
  if (values.every((value) => value.constant !== undefined)) {
    const name = values.map((value) => value.constant!.name).join(" ");
    return constant(
      name,
      values.flatMap((value) => value.constant!.items),
      scope,
    );
  }
  if (values.every(({ form }) => form !== "sequence")) return sequence(js`${values.map(toItem)}`);
  return sequence(inGroups(values.map(toSequence), (group) => call("concatenate", ...group)));
}

/** TypeScript refuses `===` between values that it knows to differ. Of a call it knows nothing. */
function isCall({ code, compound }: Value): boolean {
  return !compound && /^\w+\(/.test(code.text);
}

export function emitComparison(expression: Expression<"comparison">, scope: Scope): Value {
  const { operator, general } = expression;
  const left = scope.emit(expression.left, scope);
  const right = scope.emit(expression.right, scope);
  const isEquality = operator === "eq" || operator === "ne";
  // Strings are ordered by code point, which JavaScript's operators do not do.
  const isNative =
    left.form === right.form && (left.form === "integer" || (left.form === "string" && isEquality));
  if (!isNative) {
    const parts = [toSequence(left), operator, toSequence(right)];
    return general
      ? boolean(call("compareGeneral", ...parts))
      : sequence(call("compareValues", ...parts));
  }
  if (isEquality && !isCall(left) && !isCall(right)) {
    const same = js`Object.is(${left.code}, ${right.code})`;
    return boolean(operator === "eq" ? same : js`!${same}`);
  }
  return boolean(
    js`${operand(left)} ${new Code(NATIVE_COMPARISONS[operator])} ${operand(right)}`,
    true,
  );
}

export function emitBinary(
  expression: Expression<"arithmetic" | "range" | "nodeComparison" | "combination">,
  scope: Scope,
): Value {
  const left = emitSequence(expression.left, scope);
  const right = emitSequence(expression.right, scope);
  if (expression.kind === "range") return sequence(call("rangeTo", left, right));
  if (expression.kind !== "arithmetic")
    return sequence(call(NODE_OPERATORS[expression.operator], left, right));
  const isNumeric = scope.analysis.types.get(expression)!.items === "numeric";
  return sequence(
    call(isNumeric ? "calculateNumbers" : "calculate", left, expression.operator, right),
  );
}
