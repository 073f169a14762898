// Sequences of children, found from the structure of a content model without unrolling its bounds.
import type { Expression } from "./expression.js";

/** A sequence of items, in which repetitions stay folded. */
export type Word<Item> = readonly (Item | Repetition<Item>)[];

export interface Repetition<Item> {
  readonly word: Word<Item>;
  readonly times: number;
}

export function isRepetition<Item>(part: Item | Repetition<Item>): part is Repetition<Item> {
  return typeof part === "object" && part !== null && "times" in part;
}

function repeated<Item>(word: Word<Item>, times: number): Word<Item> {
  if (times === 0) return [];
  return times === 1 ? word : [{ word, times }];
}

export function mapWord<Item>(word: Word<number>, map: (position: number) => Item): Word<Item> {
  return word.map((part) =>
    isRepetition(part) ? { word: mapWord(part.word, map), times: part.times } : map(part),
  );
}

/** A word of positions that is not empty, and how many of them count. */
export interface CountedWord {
  readonly word: Word<number>;
  readonly count: number;
}

type Counts = (position: number) => boolean;

function concatenate(parts: readonly CountedWord[]): CountedWord {
  const count = parts.reduce((sum, part) => sum + part.count, 0);
  return { word: parts.flatMap(({ word }) => word), count };
}

function times({ word, count }: CountedWord, iterations: number): CountedWord {
  return { word: repeated(word, iterations), count: count * iterations };
}

function leaf(position: number, counts: Counts): CountedWord {
  return { word: [position], count: Number(counts(position)) };
}

function fewestInBody(body: Expression, counts: Counts): CountedWord {
  if (body.kind === "position") return leaf(body.position, counts);
  const required = body.kind === "choice" ? [] : body.items.filter(({ emptiable }) => !emptiable);
  if (required.length > 0) return concatenate(required.map((item) => fewest(item, counts)));
  const options = body.items.map((item) => fewest(item, counts));
  return options.reduce((best, option) => (option.count < best.count ? option : best));
}

/** The expression must have positions, here and below. */
export function fewest(expression: Expression, counts: Counts): CountedWord {
  return times(fewestInBody(expression, counts), expression.min);
}

/** An unbounded repetition stops at `enough` iterations, if that is past its minimum. */
export function most(expression: Expression, counts: Counts, enough: number): CountedWord {
  let body: CountedWord;
  if (expression.kind === "position") {
    body = leaf(expression.position, counts);
  } else {
    const { kind, items } = expression;
    const options = items.map((item) => most(item, counts, enough));
    const parts = options.filter(({ count }, index) => count > 0 || !items[index]!.emptiable);
    body =
      kind === "choice" || parts.length === 0
        ? options.reduce((best, option) => (option.count > best.count ? option : best))
        : concatenate(parts);
  }
  const { min, max } = expression;
  return times(body, body.count === 0 ? min : max === Infinity ? Math.max(min, enough) : max);
}

/**
 * Children that end at `position`. Of the repetitions around it, those that are to be left have
 * reached their minimum, and the others are in their first iteration.
 */
export function wordReaching(
  expression: Expression,
  position: number,
  isLeft: (counted: Expression) => boolean,
): Word<number> | undefined {
  const always = (): boolean => true;
  const earlier = (): Word<number> =>
    isLeft(expression) ? repeated(fewestInBody(expression, always).word, expression.min - 1) : [];
  if (expression.kind === "position") {
    if (expression.position !== position) return undefined;
    return repeated([position], isLeft(expression) ? expression.min : 1);
  }
  for (const [index, item] of expression.items.entries()) {
    const rest = wordReaching(item, position, isLeft);
    if (rest === undefined) continue;
    const before = expression.kind === "sequence" ? expression.items.slice(0, index) : [];
    const required = before.flatMap((other) => (other.emptiable ? [] : fewest(other, always).word));
    return [...earlier(), ...required, ...rest];
  }
  return undefined;
}
