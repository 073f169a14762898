import { closestName, didYouMean } from "../xml/closest-name.js";
import { ZERO } from "./ascii.js";
import { type Facets, restrict } from "./restriction.js";
import type { Check, SimpleType, ValueFault } from "./simple-type.js";
import { normalize, trimEnd, trimStart } from "./white-space.js";

const MALFORMED: ValueFault = {
  code: "cvc-datatype-valid",
  explain: (value) =>
    `must be "true", "false", "1" or "0"${didYouMean(closestName(value, ["true", "false"]))}`,
  expected: ["true", "false", "1", "0"],
};

export function parseBoolean(text: string): boolean | undefined {
  const word = normalize(text, "collapse");
  if (word === "true" || word === "1") return true;
  return word === "false" || word === "0" ? false : undefined;
}

const checkBoolean: Check = (bytes, start, end) => {
  start = trimStart(bytes, start, end);
  const size = trimEnd(bytes, start, end) - start;
  if (size === 1) return (bytes[start]! & ~1) === ZERO ? undefined : MALFORMED;
  const word = size === 4 ? "true" : "false";
  if (size !== word.length) return MALFORMED;
  for (let index = 0; index < size; index++) {
    if (bytes[start + index] !== word.charCodeAt(index)) return MALFORMED;
  }
  return undefined;
};

export function booleanType(facets: Facets = {}): SimpleType {
  return restrict(facets, {
    check: checkBoolean,
    key: (text) => (parseBoolean(text) ? "b1" : "b0"),
  });
}
