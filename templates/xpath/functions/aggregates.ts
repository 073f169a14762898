// Functions and Operators, section 15.4.
import {
  atomicOf,
  doubleOf,
  floatOf,
  integerOf,
  stringOf,
  toDouble,
  toFloat,
} from "../atomics.js";
import { calculateAtomics } from "../arithmetic.js";
import { xsDouble } from "../built-in-types.js";
import { areComparable, compareAtomics } from "../compare.js";
import { XPathError } from "../error.js";
import { addExact } from "../exact.js";
import { castText } from "../from-text.js";
import {
  type Atomic,
  isNumeric,
  type NumericAtomic,
  type Sequence,
} from "../items.js";
import { numericOperation } from "../numeric.js";
import { primitiveTypeOf } from "../schema-types.js";
import { checkCollation } from "./collation.js";

/** The "converted sequence": its values have one ordered type, to which they are cast or promoted. */
function convert(values: Sequence<Atomic>): Sequence<Atomic> {
  const has = (wanted: Atomic["kind"]): boolean =>
    values.some(({ kind }) => kind === wanted);
  const toDoubles = has("double") || has("untypedAtomic");
  const toFloats = !toDoubles && has("float");
  const converted = values.map((value) => {
    if (value.kind === "untypedAtomic") return castText(value.value, xsDouble);
    if (value.kind === "anyURI") return stringOf(value.value);
    if (toDoubles && isNumeric(value) && value.kind !== "double")
      return doubleOf(toDouble(value));
    return toFloats && value.kind === "decimal"
      ? floatOf(toFloat(value))
      : value;
  });
  const misfit = converted.find(
    (value) => !areComparable(converted[0]!, value, true),
  );
  if (misfit === undefined) return converted;
  throw new XPathError(
    "FORG0006",
    `cannot aggregate values of ${converted[0]!.type.name} and ${misfit.type.name}`,
  );
}

/** The operator "+" would bring the arithmetic of dates into every bundle that has a sum. */
function add(a: Atomic, b: Atomic): Atomic {
  if (a.kind !== "duration" || b.kind !== "duration") {
    return numericOperation(a as NumericAtomic, "+", b as NumericAtomic);
  }
  return atomicOf(primitiveTypeOf(a.type), {
    months: addExact(a.value.months, b.value.months),
    seconds: addExact(a.value.seconds, b.value.seconds),
  });
}

function total(values: Sequence<Atomic>): Atomic {
  const terms = convert(values);
  const first = terms[0]!;
  if (isNumeric(first) || first.kind === "duration") return terms.reduce(add);
  throw new XPathError("FORG0006", `cannot add values of ${first.type.name}`);
}

/** The second argument may be there and yet be empty. */
export function fnSum(
  values: Sequence<Atomic>,
  ...zero: (Atomic | undefined)[]
): Atomic | undefined {
  if (values.length > 0) return total(values);
  return zero.length === 0 ? integerOf(0) : zero[0];
}

export function fnAvg(values: Sequence<Atomic>): Atomic | undefined {
  if (values.length === 0) return undefined;
  return calculateAtomics(total(values), "div", integerOf(values.length));
}

function extreme(
  values: Sequence<Atomic>,
  direction: 1 | -1,
  collation: string | undefined,
): Atomic | undefined {
  const candidates = convert(values);
  let best = candidates[0];
  if (best?.kind === "string") checkCollation(collation);
  for (const candidate of candidates) {
    if (Number.isNaN(candidate.value)) return candidate;
    if (compareAtomics(candidate, best!, true) * direction > 0)
      best = candidate;
  }
  return best;
}

export function fnMax(
  values: Sequence<Atomic>,
  collation?: string,
): Atomic | undefined {
  return extreme(values, 1, collation);
}

export function fnMin(
  values: Sequence<Atomic>,
  collation?: string,
): Atomic | undefined {
  return extreme(values, -1, collation);
}
