// A literal regular expression of XPath travels parsed, so that neither the parser nor the Unicode
// tables need to. The table is laid out as in nondeterministic.ts, with these nodes added:
//   reluctant: as repeat
//   anchor: its place
//   group, backReference, caseBlindReference: the number of the group
import { unpackNumbers } from "../content/packing.js";
import { readSets } from "./character-set.js";
import type { SearchExpression } from "./search-expression.js";

export const SEARCH_NODE_KINDS = [
  "character",
  "sequence",
  "choice",
  "repeat",
  "reluctant",
  "anchor",
  "group",
  "backReference",
  "caseBlindReference",
] as const;

export function unpackSearchExpression(table: string): SearchExpression {
  const numbers = unpackNumbers(table);
  let index = 0;
  const next = (): number => numbers[index++]!;
  const sets = readSets(next);
  const node = (): SearchExpression => {
    const kind = SEARCH_NODE_KINDS[next()]!;
    switch (kind) {
      case "character":
        return { kind, set: sets[next()]! };
      case "sequence":
      case "choice":
        return { kind, items: Array.from({ length: next() }, node) };
      case "repeat":
      case "reluctant":
        return {
          kind,
          min: next(),
          max: (next() || Infinity) - 1,
          item: node(),
        };
      case "anchor":
        return { kind, place: next() };
      case "group":
        return { kind, group: next(), item: node() };
      default:
        return { kind, group: next() };
    }
  };
  return node();
}
