import {
  type CharacterSet,
  CODE_POINT_LIMIT,
  rankAmong,
} from "../../../templates/patterns/character-set.js";

/** The code points, cut into classes that none of a pattern's sets tells apart. */
export interface Alphabet {
  readonly classCount: number;
  /** Ascending, from 0. */
  readonly intervalStarts: readonly number[];
  readonly intervalClasses: readonly number[];
  /** For each set, the classes that make it up. */
  readonly classesOfSet: readonly (readonly number[])[];
}

/** Numbers keys from 0 in the order of their first appearance, equal keys alike. */
export function numberDistinct(keys: readonly unknown[]): { numbers: number[]; count: number } {
  const known = new Map<unknown, number>();
  const numbers = keys.map((key) => known.get(key) ?? known.set(key, known.size).size - 1);
  return { numbers, count: known.size };
}

/** The sets without repeats, and the index among them of each set given. */
export function distinctSets(sets: readonly CharacterSet[]): {
  distinct: CharacterSet[];
  indexes: number[];
} {
  const keys = new Map([...new Set(sets)].map((set) => [set, set.join()]));
  const { numbers: indexes } = numberDistinct(sets.map((set) => keys.get(set)));
  const distinct: CharacterSet[] = [];
  sets.forEach((set, index) => (distinct[indexes[index]!] = set));
  return { distinct, indexes };
}

export function buildAlphabet(sets: readonly CharacterSet[]): Alphabet {
  const { distinct, indexes } = distinctSets(sets);
  const intervalStarts = [...new Set([0, ...distinct.flat()])]
    .filter((boundary) => boundary < CODE_POINT_LIMIT)
    .sort((a, b) => a - b);
  const memberships = intervalStarts.map(() => "");
  const intervalsOfSet = distinct.map((set, setIndex) => {
    const intervals: number[] = [];
    for (let index = 0; index < set.length; index += 2) {
      const end = rankAmong(intervalStarts, set[index + 1]! - 1);
      for (let interval = rankAmong(intervalStarts, set[index]!) - 1; interval < end; interval++) {
        intervals.push(interval);
        memberships[interval] += `${setIndex},`;
      }
    }
    return intervals;
  });
  const { numbers: intervalClasses, count: classCount } = numberDistinct(memberships);
  const classes = intervalsOfSet.map((intervals) => [
    ...new Set(intervals.map((interval) => intervalClasses[interval]!)),
  ]);
  const classesOfSet = indexes.map((index) => classes[index]!);
  return { classCount, intervalStarts, intervalClasses, classesOfSet };
}
