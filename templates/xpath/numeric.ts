// The operators on numbers.
import {
  decimalOf,
  describeAtomic,
  doubleOf,
  floatOf,
  integerOf,
  toDouble,
  toFloat,
} from "./atomics.js";
import { atomizeOptional } from "./atomize.js";
import { xsDouble, xsInteger } from "./built-in-types.js";
import { XPathError } from "./error.js";
import {
  addExact,
  divideExact,
  divisionByZero,
  type Exact,
  exactFromNumber,
  multiplyExact,
  negateExact,
  quotientExact,
  remainderExact,
  subtractExact,
} from "./exact.js";
import { castText } from "./from-text.js";
import {
  type Atomic,
  type DecimalAtomic,
  EMPTY,
  isNumeric,
  type NumericAtomic,
  type Sequence,
} from "./items.js";
import { derivesFrom } from "./schema-types.js";

export type Operator = "+" | "-" | "*" | "div" | "idiv" | "mod";

function exactOperation(
  a: Exact,
  operator: "+" | "-" | "*" | "mod",
  b: Exact,
): Exact {
  if (operator === "+") return addExact(a, b);
  if (operator === "-") return subtractExact(a, b);
  return operator === "*" ? multiplyExact(a, b) : remainderExact(a, b);
}

function decimalOperation(
  a: DecimalAtomic,
  operator: Operator,
  b: DecimalAtomic,
): DecimalAtomic {
  if (operator === "div") return decimalOf(divideExact(a.value, b.value));
  if (operator === "idiv")
    return integerOf(quotientExact(a.value, b.value, "truncate"));
  const value = exactOperation(a.value, operator, b.value);
  const integers =
    derivesFrom(a.type, xsInteger) && derivesFrom(b.type, xsInteger);
  return integers ? integerOf(value) : decimalOf(value);
}

function floatingOperation(a: number, operator: Operator, b: number): number {
  if (operator === "+") return a + b;
  if (operator === "-") return a - b;
  if (operator === "*") return a * b;
  return operator === "mod" ? a % b : a / b;
}

export function numericOperation(
  a: NumericAtomic,
  operator: Operator,
  b: NumericAtomic,
): NumericAtomic {
  if (a.kind === "decimal" && b.kind === "decimal")
    return decimalOperation(a, operator, b);
  const result =
    a.kind === "double" || b.kind === "double"
      ? doubleOf(floatingOperation(toDouble(a), operator, toDouble(b)))
      : floatOf(floatingOperation(toFloat(a), operator, toFloat(b)));
  if (operator !== "idiv") return result;
  if (b.value === 0) throw divisionByZero();
  if (Number.isFinite(result.value))
    return integerOf(exactFromNumber(Math.trunc(result.value)));
  throw new XPathError(
    "FOAR0002",
    `${describeAtomic(a)} idiv ${describeAtomic(b)} is no integer`,
  );
}

/** An untyped operand is a double. */
export function operandOf(sequence: Sequence): Atomic | undefined {
  const operand = atomizeOptional(sequence);
  return operand?.kind === "untypedAtomic"
    ? castText(operand.value, xsDouble)
    : operand;
}

export function operandError(
  operator: Operator,
  ...operands: Atomic[]
): XPathError {
  const found = operands.map(describeAtomic).join(" and ");
  return new XPathError("XPTY0004", `"${operator}" does not apply to ${found}`);
}

/** `calculate` where no operand can be a date, a time or a duration, without the code for them. */
export function calculateNumbers(
  a: Sequence,
  operator: Operator,
  b: Sequence,
): Sequence {
  const left = operandOf(a);
  const right = operandOf(b);
  if (left === undefined || right === undefined) return EMPTY;
  if (isNumeric(left) && isNumeric(right))
    return [numericOperation(left, operator, right)];
  throw operandError(operator, left, right);
}

function unary(operator: "+" | "-", sequence: Sequence): Sequence {
  const operand = operandOf(sequence);
  if (operand === undefined) return EMPTY;
  if (!isNumeric(operand)) throw operandError(operator, operand);
  if (operand.kind === "decimal") {
    const value = operator === "-" ? negateExact(operand.value) : operand.value;
    return [
      derivesFrom(operand.type, xsInteger)
        ? integerOf(value)
        : decimalOf(value),
    ];
  }
  const value = operator === "-" ? -operand.value : operand.value;
  return [operand.kind === "float" ? floatOf(value) : doubleOf(value)];
}

export function unaryMinus(sequence: Sequence): Sequence {
  return unary("-", sequence);
}

export function unaryPlus(sequence: Sequence): Sequence {
  return unary("+", sequence);
}
