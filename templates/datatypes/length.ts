import { countOf } from "./faults.js";
import type { Facets } from "./restriction.js";
import type { ValueFault } from "./simple-type.js";

export interface LengthFacets extends Facets {
  readonly length?: number;
  readonly minLength?: number;
  readonly maxLength?: number;
}

export function leastLength({
  length = 0,
  minLength = 0,
}: LengthFacets): number {
  return Math.max(length, minLength);
}

export function greatestLength({
  length = Infinity,
  maxLength = Infinity,
}: LengthFacets): number {
  return Math.min(length, maxLength);
}

function fault(facet: string, limit: string, count: number): ValueFault {
  return {
    code: `cvc-${facet}-valid`,
    explain: () => `must have ${limit}, but has ${count}`,
  };
}

/** Checks the length of a value, which is `count` of `unit`. */
function checkLength(
  { length, minLength, maxLength }: LengthFacets,
  count: number,
  unit: string,
): ValueFault | undefined {
  if (length !== undefined && count !== length) {
    return fault("length", `exactly ${countOf(length, unit)}`, count);
  }
  if (minLength !== undefined && count < minLength) {
    return fault("minLength", `at least ${countOf(minLength, unit)}`, count);
  }
  if (maxLength !== undefined && count > maxLength) {
    return fault("maxLength", `at most ${countOf(maxLength, unit)}`, count);
  }
  return undefined;
}

/** `checkLength`, without reading the facets again for a value that fits. */
export function lengthCheck(
  facets: LengthFacets,
  unit: string,
): (count: number) => ValueFault | undefined {
  const least = leastLength(facets);
  const greatest = greatestLength(facets);
  return (count) =>
    count >= least && count <= greatest
      ? undefined
      : checkLength(facets, count, unit);
}
