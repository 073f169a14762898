// Writes the tables that deterministic.ts and nondeterministic.ts in templates/patterns describe.
import { packNumbers } from "../../../templates/content/packing.js";
import type { Expression } from "../../../templates/patterns/expression.js";
import { NODE_KINDS } from "../../../templates/patterns/nondeterministic.js";
import { type Alphabet, distinctSets, numberDistinct } from "./alphabet.js";
import type { PatternState } from "./determinize.js";

export function distances(ascending: readonly number[]): number[] {
  return ascending.map((value, index) => value - (ascending[index - 1] ?? 0));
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

function inPrefixOrder(expression: Expression): Expression[] {
  if (expression.kind === "character") return [expression];
  const items = expression.kind === "repeat" ? [expression.item] : expression.items;
  return [expression, ...items.flatMap(inPrefixOrder)];
}

export function nondeterministicTable(expression: Expression): string {
  const nodes = inPrefixOrder(expression);
  const { distinct, indexes } = distinctSets(
    nodes.flatMap((node) => (node.kind === "character" ? [node.set] : [])),
  );
  const numbers = [distinct.length, ...distinct.flatMap((set) => [set.length, ...distances(set)])];
  let characters = 0;
  for (const node of nodes) {
    numbers.push(NODE_KINDS.indexOf(node.kind));
    if (node.kind === "character") numbers.push(indexes[characters++]!);
    else if (node.kind !== "repeat") numbers.push(node.items.length);
    else numbers.push(node.min, node.max === Infinity ? 0 : node.max + 1);
  }
  return packNumbers(numbers);
}
