// Arithmetic on any operands: numbers, durations, dates and times.
import { atomicToString, decimalOf, describeAtomic } from "./atomics.js";
import { XPathError } from "./error.js";
import {
  addExact,
  divideExact,
  type Exact,
  exactOf,
  multiplyExact,
  negateExact,
  parseExact,
  quotientExact,
  roundExact,
  subtractExact,
} from "./exact.js";
import {
  type Atomic,
  type DateTimeAtomic,
  type DurationAtomic,
  EMPTY,
  isNumeric,
  type NumericAtomic,
  type Sequence,
} from "./items.js";
import {
  numericOperation,
  operandError,
  operandOf,
  type Operator,
} from "./numeric.js";
import { derivesFrom, primitiveTypeOf } from "./schema-types.js";
import {
  dateTimeOf,
  dayTimeDurationOf,
  xsYearMonthDuration,
  yearMonthDurationOf,
} from "./temporal-types.js";
import { addMonths, fromSeconds, toSeconds } from "./timeline.js";

function isMoment(atomic: Atomic): atomic is DateTimeAtomic {
  return (
    atomic.kind === "dateTime" ||
    atomic.kind === "date" ||
    atomic.kind === "time"
  );
}

/** A plain `xs:duration` has no arithmetic. */
function isSpan(atomic: Atomic): atomic is DurationAtomic {
  return atomic.kind === "duration" && atomic.type.primitive!.ordered;
}

function countsMonths(span: DurationAtomic): boolean {
  return derivesFrom(span.type, xsYearMonthDuration);
}

/** In months or in seconds. */
function amountOf(span: DurationAtomic, operator?: Operator): Exact {
  const amount = countsMonths(span) ? span.value.months : span.value.seconds;
  return operator === "-" ? negateExact(amount) : amount;
}

function spanLike(span: DurationAtomic, amount: Exact): DurationAtomic {
  return countsMonths(span)
    ? yearMonthDurationOf(roundExact(amount, "half-up"))
    : dayTimeDurationOf(amount);
}

/** A finite number as it is written, so that a duration times 2.1e0 has no stray digits. */
function factorOf(number: NumericAtomic): Exact {
  if (number.kind === "decimal") return number.value;
  const [mantissa, exponent = "0"] = atomicToString(number).split("E");
  return multiplyExact(parseExact(mantissa!), exactOf(1n, -Number(exponent)));
}

function scale(
  span: DurationAtomic,
  operator: "*" | "div",
  number: NumericAtomic,
): DurationAtomic {
  if (Number.isNaN(number.value))
    throw new XPathError("FOCA0005", "cannot scale a duration by NaN");
  const infinite = number.value === Infinity || number.value === -Infinity;
  if (operator === "*" ? infinite : number.value === 0) {
    throw new XPathError(
      "FODT0002",
      `${describeAtomic(span)} ${operator} ${atomicToString(number)} is too long`,
    );
  }
  if (infinite) return spanLike(span, 0);
  const amount = amountOf(span);
  const factor = factorOf(number);
  if (operator === "*") return spanLike(span, multiplyExact(amount, factor));
  return spanLike(
    span,
    countsMonths(span)
      ? quotientExact(amount, factor, "half-up")
      : divideExact(amount, factor),
  );
}

function shift(
  moment: DateTimeAtomic,
  operator: "+" | "-",
  span: DurationAtomic,
): Atomic | undefined {
  const { type, value } = moment;
  const amount = amountOf(span, operator);
  if (countsMonths(span) && moment.kind === "time") return undefined;
  const shifted = countsMonths(span)
    ? addMonths(value, amount)
    : fromSeconds(addExact(toSeconds(value), amount), value.timezone);
  return dateTimeOf(primitiveTypeOf(type), shifted);
}

/** Undefined where the operator does not apply. */
function temporalOperation(
  a: Atomic,
  operator: Operator,
  b: Atomic,
): Atomic | undefined {
  const additive = operator === "+" || operator === "-";
  if (isMoment(a)) {
    if (isSpan(b)) return additive ? shift(a, operator, b) : undefined;
    if (operator !== "-" || b.kind !== a.kind) return undefined;
    return dayTimeDurationOf(
      subtractExact(toSeconds(a.value), toSeconds(b.value)),
    );
  }
  if (isNumeric(a))
    return operator === "*" && isSpan(b) ? scale(b, operator, a) : undefined;
  if (!isSpan(a)) return undefined;
  if (isNumeric(b))
    return operator === "*" || operator === "div"
      ? scale(a, operator, b)
      : undefined;
  if (isMoment(b)) return operator === "+" ? shift(b, operator, a) : undefined;
  if (!isSpan(b) || countsMonths(a) !== countsMonths(b)) return undefined;
  if (additive)
    return spanLike(a, addExact(amountOf(a), amountOf(b, operator)));
  return operator === "div"
    ? decimalOf(divideExact(amountOf(a), amountOf(b)))
    : undefined;
}

/** For operands that are not untyped. */
export function calculateAtomics(
  a: Atomic,
  operator: Operator,
  b: Atomic,
): Atomic {
  if (isNumeric(a) && isNumeric(b)) return numericOperation(a, operator, b);
  const result = temporalOperation(a, operator, b);
  if (result === undefined) throw operandError(operator, a, b);
  return result;
}

export function calculate(
  a: Sequence,
  operator: Operator,
  b: Sequence,
): Sequence {
  const left = operandOf(a);
  const right = operandOf(b);
  return left === undefined || right === undefined
    ? EMPTY
    : [calculateAtomics(left, operator, right)];
}
