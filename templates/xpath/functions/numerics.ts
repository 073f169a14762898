// Functions and Operators, section 6.4.
import { decimalOf, doubleOf, floatOf, integerOf } from "../atomics.js";
import { xsInteger } from "../built-in-types.js";
import {
  compareExact,
  type Exact,
  exactFromNumber,
  exactToNumber,
  negateExact,
  roundExact,
} from "../exact.js";
import type { Atomic, NumericAtomic } from "../items.js";
import { derivesFrom } from "../schema-types.js";

/** The result has the one of the four numeric types that the argument's type derives from. */
function mapNumber(
  number: NumericAtomic | undefined,
  exact: (value: Exact) => Exact,
  floating: (value: number) => number,
): Atomic | undefined {
  if (number === undefined) return undefined;
  if (number.kind === "decimal") {
    return (derivesFrom(number.type, xsInteger) ? integerOf : decimalOf)(
      exact(number.value),
    );
  }
  const value = floating(number.value);
  return number.kind === "float" ? floatOf(value) : doubleOf(value);
}

export function fnAbs(number: NumericAtomic | undefined): Atomic | undefined {
  return mapNumber(
    number,
    (value) => (compareExact(value, 0) < 0 ? negateExact(value) : value),
    Math.abs,
  );
}

export function fnCeiling(
  number: NumericAtomic | undefined,
): Atomic | undefined {
  return mapNumber(number, (value) => roundExact(value, "ceiling"), Math.ceil);
}

export function fnFloor(number: NumericAtomic | undefined): Atomic | undefined {
  return mapNumber(number, (value) => roundExact(value, "floor"), Math.floor);
}

export function fnRound(number: NumericAtomic | undefined): Atomic | undefined {
  return mapNumber(number, (value) => roundExact(value, "half-up"), Math.round);
}

export function fnRoundHalfToEven(
  number: NumericAtomic | undefined,
  precision = 0,
): Atomic | undefined {
  const round = (value: Exact): Exact =>
    roundExact(value, "half-even", precision);
  return mapNumber(number, round, (value) =>
    // Multiplying by the sign keeps it when the result is zero.
    Number.isFinite(value)
      ? Math.sign(value) *
        exactToNumber(round(exactFromNumber(Math.abs(value))))
      : value,
  );
}
