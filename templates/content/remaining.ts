import type { Counter, Transition } from "./automaton.js";

/**
 * How many more iterations the counters around a position may take: a set of tuples, one number
 * for each counter. It is a list of ranges for the outermost counter, each with the set that goes
 * with it for the counters inside; `true` stands where no counter is left.
 *
 * Counting what remains, not what has passed, lets a value that can do all that another can absorb
 * it. The ranges are sorted, disjoint, and joined wherever possible, so each set has one form and
 * its size does not grow with the number of ways to reach it. No set is empty.
 */
export type Remaining = true | readonly Range[];

export interface Range {
  readonly low: number;
  readonly high: number;
  readonly inner: Remaining;
}

/** What remains during the first iteration of the counters from index `from` on. */
function fresh(counters: readonly Counter[], from: number): Remaining {
  const counter = counters[from];
  if (counter === undefined) return true;
  const inner = fresh(counters, from + 1);
  return [{ low: Math.max(counter.min - 1, 0), high: counter.max - 1, inner }];
}

/** Whether all the counters may stop. */
export function mayStop(set: Remaining): boolean {
  return set === true || (set[0]!.low === 0 && mayStop(set[0]!.inner));
}

function equal(a: Remaining, b: Remaining): boolean {
  if (a === true || b === true) return a === b;
  return (
    a.length === b.length &&
    a.every(({ low, high, inner }, index) => {
      const other = b[index]!;
      return (
        low === other.low && high === other.high && equal(inner, other.inner)
      );
    })
  );
}

function append(
  ranges: Range[],
  low: number,
  high: number,
  inner: Remaining,
): void {
  const last = ranges.at(-1);
  const joins =
    last !== undefined && last.high + 1 === low && equal(last.inner, inner);
  ranges.push({ low: joins ? ranges.pop()!.low : low, high, inner });
}

export function unite(a: Remaining, b: Remaining): Remaining {
  if (a === true || b === true) return true;
  const ranges: Range[] = [];
  for (
    let indexA = 0, indexB = 0, from = 0;
    indexA < a.length || indexB < b.length;
  ) {
    const rangeA = a[indexA];
    const rangeB = b[indexB];
    const lowA = Math.max(rangeA?.low ?? Infinity, from);
    const lowB = Math.max(rangeB?.low ?? Infinity, from);
    let high: number;
    if (lowA < lowB) {
      high = Math.min(rangeA!.high, lowB - 1);
      append(ranges, lowA, high, rangeA!.inner);
    } else if (lowB < lowA) {
      high = Math.min(rangeB!.high, lowA - 1);
      append(ranges, lowB, high, rangeB!.inner);
    } else {
      high = Math.min(rangeA!.high, rangeB!.high);
      append(ranges, lowA, high, unite(rangeA!.inner, rangeB!.inner));
    }
    if (rangeA?.high === high) indexA++;
    if (rangeB?.high === high) indexB++;
    from = high + 1;
  }
  return ranges;
}

/** What remains after a transition to a state with these counters; undefined if it is barred. */
export function follow(
  set: Remaining,
  transition: Transition,
  counters: readonly Counter[],
  depth = 0,
): Remaining | undefined {
  if (set === true || depth === transition.keeps) {
    return mayStop(set) ? fresh(counters, depth) : undefined;
  }
  const used = transition.increments && depth === transition.keeps - 1 ? 1 : 0;
  const ranges: Range[] = [];
  for (const { low, high, inner } of set) {
    const after =
      high < used ? undefined : follow(inner, transition, counters, depth + 1);
    if (after !== undefined)
      append(ranges, Math.max(low - used, 0), high - used, after);
  }
  return ranges.length === 0 ? undefined : ranges;
}
