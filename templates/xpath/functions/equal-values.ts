// Functions and Operators, sections 15.1.3 and 15.1.6. Values that cannot be compared differ.
import { integerOf, toDouble, toFloat } from "../atomics.js";
import { areComparable, compareAtomics } from "../compare.js";
import { formatExact } from "../exact.js";
import { type Atomic, isNumeric, type Sequence } from "../items.js";
import { toSeconds } from "../timeline.js";
import { checkCollation } from "./collation.js";

function areEqual(a: Atomic, b: Atomic): boolean {
  return areComparable(a, b, false) && compareAtomics(a, b, false) === 0;
}

/** Equality, except that NaN is the same as NaN. */
export function areSameValue(a: Atomic, b: Atomic): boolean {
  return areEqual(a, b) || (Number.isNaN(a.value) && Number.isNaN(b.value));
}

export function fnIndexOf(
  values: Sequence<Atomic>,
  wanted: Atomic,
  collation?: string,
): Sequence<Atomic> {
  checkCollation(collation);
  return values.flatMap((value, index) =>
    areEqual(value, wanted) ? [integerOf(index + 1)] : [],
  );
}

/** What equal values share, among values of these `kinds`. Few others share it. */
function hashOf(
  atomic: Atomic,
  kinds: ReadonlySet<Atomic["kind"]>,
): string | number | boolean {
  if (isNumeric(atomic)) {
    if (kinds.has("float") && kinds.has("decimal")) return toFloat(atomic);
    return atomic.kind !== "decimal" || kinds.has("double")
      ? toDouble(atomic)
      : formatExact(atomic.value);
  }
  const { value } = atomic;
  if (typeof value !== "object") return value;
  if ("localName" in value) return `${value.localName} ${value.namespace}`;
  if ("months" in value)
    return `${formatExact(value.months)} ${formatExact(value.seconds)}`;
  return formatExact(toSeconds(value));
}

export function fnDistinctValues(
  values: Sequence<Atomic>,
  collation?: string,
): Sequence<Atomic> {
  checkCollation(collation);
  const kinds = new Set(values.map(({ kind }) => kind));
  const kept = new Map<string | number | boolean, Atomic[]>();
  return values.filter((value) => {
    const hash = hashOf(value, kinds);
    const alike = kept.get(hash);
    if (alike?.some((other) => areSameValue(value, other))) return false;
    if (alike === undefined) kept.set(hash, [value]);
    else alike.push(value);
    return true;
  });
}
