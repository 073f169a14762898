import type { Facets } from "./restriction.js";
import type { ValueFault } from "./simple-type.js";

/** Undefined for two values that a partial order does not compare. */
export type Order = -1 | 0 | 1 | undefined;

/** The bounds are normalized, and in the lexical space of the primitive type. */
export interface BoundFacets extends Facets {
  readonly minInclusive?: string;
  readonly minExclusive?: string;
  readonly maxInclusive?: string;
  readonly maxExclusive?: string;
}

/** Each bound, with its wording and the orders to it that a value may have. */
const BOUNDS = [
  ["minInclusive", "at least", 1, 0],
  ["minExclusive", "greater than", 1, 1],
  ["maxInclusive", "at most", -1, 0],
  ["maxExclusive", "less than", -1, -1],
] as const;

export function compareScalars<Scalar extends number | string>(
  a: Scalar,
  b: Scalar,
): -1 | 0 | 1 {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function hasBounds(facets: BoundFacets): boolean {
  return BOUNDS.some(([facet]) => facets[facet] !== undefined);
}

/** The exact check of a value against the bounds, which are parsed on first use. */
export function boundsCheck<Value>(
  facets: BoundFacets,
  parse: (text: string) => Value,
  compare: (a: Value, b: Value) => Order,
): (value: Value) => ValueFault | undefined {
  const parsed: Value[] = [];
  return (value) => {
    for (const [
      index,
      [facet, wording, side, alsoPermitted],
    ] of BOUNDS.entries()) {
      const bound = facets[facet];
      if (bound === undefined) continue;
      const order = compare(value, (parsed[index] ??= parse(bound)));
      if (order === side || order === alsoPermitted) continue;
      const remark =
        order === undefined ? ", but cannot be compared with that" : "";
      return {
        code: `cvc-${facet}-valid`,
        explain: () => `must be ${wording} ${bound}${remark}`,
      };
    }
    return undefined;
  };
}
