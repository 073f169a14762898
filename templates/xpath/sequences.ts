// The comma, `for`, and ranges.
import { describeAtomic, integerOf } from "./atomics.js";
import { atomizeOptional } from "./atomize.js";
import { xsInteger } from "./built-in-types.js";
import { XPathError } from "./error.js";
import { addExact, type Exact, exactToNumber, subtractExact } from "./exact.js";
import { castText } from "./from-text.js";
import {
  type DecimalAtomic,
  EMPTY,
  type Item,
  LONGEST_PLAIN_RANGE,
  type Sequence,
} from "./items.js";
import { derivesFrom } from "./schema-types.js";
import { ITEM_STEPS, spend } from "./steps.js";

/** V8 ends the process, rather than throw, if an array grows much beyond this. */
const MOST_ITEMS = 100_000_000;
const LONGEST_ARRAY = 0xffff_ffff;

function tooLong(limit: number): XPathError {
  return new XPathError(
    "XPDY0130",
    `a sequence has more than ${limit} items, which JavaScript cannot hold, whatever maxXPathSteps allows`,
  );
}

function append(items: Item[], sequence: Sequence): void {
  spend(1 + sequence.length * ITEM_STEPS);
  if (items.length + sequence.length > MOST_ITEMS) throw tooLong(MOST_ITEMS);
  for (const item of sequence) items.push(item);
}

export function concatenate(...sequences: Sequence[]): Sequence {
  const items: Item[] = [];
  for (const sequence of sequences) append(items, sequence);
  return items;
}

export function forEachItem(
  sequence: Sequence,
  body: (item: Item) => Sequence,
): Sequence {
  const items: Item[] = [];
  for (const item of sequence) append(items, body(item));
  return items;
}

function boundOf(sequence: Sequence): Exact | undefined {
  let bound = atomizeOptional(sequence);
  if (bound === undefined) return undefined;
  if (bound.kind === "untypedAtomic") bound = castText(bound.value, xsInteger);
  if (bound.kind === "decimal" && derivesFrom(bound.type, xsInteger))
    return bound.value;
  throw new XPathError(
    "XPTY0004",
    `"to" needs integers, but found ${describeAtomic(bound)}`,
  );
}

/** Reads as an array does, and holds no items. */
function longRange(first: Exact, length: number): Sequence<DecimalAtomic> {
  const isIndex = (key: string | symbol): boolean =>
    typeof key === "string" && /^\d+$/.test(key) && Number(key) < length;
  return new Proxy<DecimalAtomic[]>([], {
    has: (array, key) => key === "longRange" || isIndex(key) || key in array,
    get: (array, key): unknown => {
      if (!isIndex(key))
        return key === "length" ? length : Reflect.get(array, key);
      // A call through the proxy takes as long again.
      spend(2 * ITEM_STEPS);
      return integerOf(addExact(first, Number(key)));
    },
  });
}

export function rangeTo(from: Sequence, to: Sequence): Sequence<DecimalAtomic> {
  const first = boundOf(from);
  const last = boundOf(to);
  if (first === undefined || last === undefined) return EMPTY;
  const length = exactToNumber(subtractExact(last, first)) + 1;
  if (length > LONGEST_ARRAY) throw tooLong(LONGEST_ARRAY);
  if (length > LONGEST_PLAIN_RANGE) return longRange(first, length);
  spend(Math.max(length, 0) * ITEM_STEPS);
  const items: DecimalAtomic[] = [];
  for (let index = 0; index < length; index++)
    items.push(integerOf(addExact(first, index)));
  return items;
}
