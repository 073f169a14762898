// Writes the tables that templates/patterns describes in (non)deterministic.ts and search-table.ts.
import { packNumbers } from "../../../templates/content/packing.js";
import type { SearchExpression } from "../../../templates/patterns/search-expression.js";
import { SEARCH_NODE_KINDS } from "../../../templates/patterns/search-table.js";
import { type Alphabet, distinctSets, numberDistinct } from "./alphabet.js";
import type { PatternState } from "./determinize.js";

export function distances(ascending: readonly number[]): number[] {
  return ascending.map((value, index) => value - (ascending[index - 1] ?? 0));
}

/** What `readSets` reads. */
export function writeSets(sets: readonly (readonly number[])[]): number[] {
  return [sets.length, ...sets.flatMap((set) => [set.length, ...distances(set)])];
}

/** Merges the classes that lead alike from every state, so that equal patterns get equal tables. */
export function deterministicTable(states: readonly PatternState[], alphabet: Alphabet): string {
  const { numbers: merged, count } = numberDistinct(
    states[0]!.targets.map((_, index) => states.map(({ targets }) => targets[index]).join()),
  );
  const classes = alphabet.intervalClasses.map((index) => merged[index]!);
  const startsClass = (_: number, index: number): boolean => classes[index] !== classes[index - 1];
  const gaps = distances(alphabet.intervalStarts.filter(startsClass));
  const columns = Array.from({ length: count }, (_, index) => merged.indexOf(index));
  const numbers = [count, gaps.length];
  classes.filter(startsClass).forEach((index, interval) => numbers.push(gaps[interval]!, index));
  for (const { accepts, targets } of states.slice(1)) {
    numbers.push(Number(accepts), ...columns.map((column) => targets[column]!));
  }
  return packNumbers(numbers);
}

function inPrefixOrder(expression: SearchExpression): SearchExpression[] {
  if ("item" in expression) return [expression, ...inPrefixOrder(expression.item)];
  return [expression, ...("items" in expression ? expression.items.flatMap(inPrefixOrder) : [])];
}

/** The kinds of node in a pattern facet come first among XPath's, so one writer serves both. */
export function nondeterministicTable(expression: SearchExpression): string {
  const nodes = inPrefixOrder(expression);
  const { distinct, indexes } = distinctSets(
    nodes.flatMap((node) => (node.kind === "character" ? [node.set] : [])),
  );
  const numbers = writeSets(distinct);
  let characters = 0;
  for (const node of nodes) {
    numbers.push(SEARCH_NODE_KINDS.indexOf(node.kind));
    if (node.kind === "character") numbers.push(indexes[characters++]!);
    else if (node.kind === "anchor") numbers.push(node.place);
    else if ("items" in node) numbers.push(node.items.length);
    else if ("group" in node) numbers.push(node.group);
    else numbers.push(node.min, node.max === Infinity ? 0 : node.max + 1);
  }
  return packNumbers(numbers);
}
