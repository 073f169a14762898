// Value comparisons and general comparisons.
import {
  booleanSequence,
  describeAtomic,
  toDouble,
  toFloat,
} from "./atomics.js";
import { atomize, atomizeOptional } from "./atomize.js";
import { xsDouble } from "./built-in-types.js";
import { XPathError } from "./error.js";
import { compareExact } from "./exact.js";
import { castText } from "./from-text.js";
import {
  type Atomic,
  EMPTY,
  isLongRange,
  isNumeric,
  isTextual,
  type Sequence,
} from "./items.js";
import { compareNumbers } from "./primitives.js";
import { primitiveTypeOf } from "./schema-types.js";
import { spend } from "./steps.js";

export type Comparison = "eq" | "ne" | "lt" | "le" | "gt" | "ge";

/** Whether `eq` applies to the two, or with `ordered`, `lt`. */
export function areComparable(a: Atomic, b: Atomic, ordered: boolean): boolean {
  if (isNumeric(a)) return isNumeric(b);
  if (isTextual(a)) return isTextual(b);
  if (!ordered) return a.kind === b.kind;
  return a.type.primitive === b.type.primitive && a.type.primitive!.ordered;
}

/** Negative, zero or positive; NaN for unequal values without an order. Untyped values are strings. */
export function compareAtomics(a: Atomic, b: Atomic, ordered: boolean): number {
  if (a.kind === "decimal" && b.kind === "decimal")
    return compareExact(a.value, b.value);
  if (isNumeric(a) && isNumeric(b)) {
    const promote =
      a.kind === "double" || b.kind === "double" ? toDouble : toFloat;
    return compareNumbers(promote(a), promote(b));
  }
  if (areComparable(a, b, ordered))
    return a.type.primitive!.compare(a.value, b.value);
  const verb = areComparable(a, b, false) ? "order" : "compare";
  throw new XPathError(
    "XPTY0004",
    `cannot ${verb} ${describeAtomic(a)} and ${describeAtomic(b)}`,
  );
}

function holds(a: Atomic, comparison: Comparison, b: Atomic): boolean {
  if (comparison === "eq") return compareAtomics(a, b, false) === 0;
  if (comparison === "ne") return compareAtomics(a, b, false) !== 0;
  const order = compareAtomics(a, b, true);
  if (comparison === "lt") return order < 0;
  if (comparison === "le") return order <= 0;
  return comparison === "gt" ? order > 0 : order >= 0;
}

export function compareValues(
  a: Sequence,
  comparison: Comparison,
  b: Sequence,
): Sequence {
  const left = atomizeOptional(a);
  const right = atomizeOptional(b);
  if (left === undefined || right === undefined) return EMPTY;
  return booleanSequence(holds(left, comparison, right));
}

/** In a general comparison, an untyped value takes its type from the other side. */
function adapt(value: Atomic, other: Atomic): Atomic {
  if (
    value.kind !== "untypedAtomic" ||
    other.kind === "untypedAtomic" ||
    other.kind === "string"
  ) {
    return value;
  }
  return castText(
    value.value,
    isNumeric(other) ? xsDouble : primitiveTypeOf(other.type),
  );
}

/** The items of a range that settle any comparison with a value: the ends, and the nearest. */
function deciding(range: Sequence<Atomic>, value: Atomic): Sequence<Atomic> {
  const number = adapt(value, range[0]!);
  let low = 0;
  for (let high = range.length - 1; low < high;) {
    const middle = Math.floor((low + high) / 2);
    if (compareAtomics(range[middle]!, number, true) < 0) low = middle + 1;
    else high = middle;
  }
  return [range[0]!, range[low]!, range[range.length - 1]!];
}

export function compareGeneral(
  a: Sequence,
  comparison: Comparison,
  b: Sequence,
): boolean {
  let lefts = atomize(a);
  const allRights = atomize(b);
  if (allRights.length === 0) return false;
  if (isLongRange(lefts) && !isLongRange(allRights)) {
    const range = lefts;
    lefts = allRights.flatMap((right) => deciding(range, right));
  }
  for (let index = 0; index < lefts.length; index++) {
    const left = lefts[index]!;
    const rights = isLongRange(allRights)
      ? deciding(allRights, left)
      : allRights;
    for (let other = 0; other < rights.length; other++) {
      spend(1);
      const right = rights[other]!;
      if (holds(adapt(left, right), comparison, adapt(right, left)))
        return true;
    }
  }
  return false;
}
