/**
 * A set of code points, as the ascending code points at which membership changes:
 * `[0x30, 0x3a]` holds the ten digits.
 */
export type CharacterSet = readonly number[];

export const CODE_POINT_LIMIT = 0x110000;

export const ALL_CHARACTERS: CharacterSet = [0, CODE_POINT_LIMIT];

export function characterRange(first: number, last: number): CharacterSet {
  return [first, last + 1];
}

/** How many of the ascending `boundaries` are at most `codePoint`. */
export function rankAmong(
  boundaries: readonly number[],
  codePoint: number,
): number {
  let low = 0;
  let high = boundaries.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (boundaries[middle]! <= codePoint) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function contains(set: CharacterSet, codePoint: number): boolean {
  return (rankAmong(set, codePoint) & 1) === 1;
}

export function unionOf(sets: readonly CharacterSet[]): CharacterSet {
  const ranges: [number, number][] = [];
  for (const set of new Set(sets)) {
    for (let index = 0; index < set.length; index += 2)
      ranges.push([set[index]!, set[index + 1]!]);
  }
  const union: number[] = [];
  for (const [start, end] of ranges.sort((a, b) => a[0] - b[0])) {
    const last = union.length - 1;
    if (last < 0 || start > union[last]!) union.push(start, end);
    else if (end > union[last]!) union[last] = end;
  }
  return union;
}

export function complementOf(set: CharacterSet): CharacterSet {
  const complement = set[0] === 0 ? set.slice(1) : [0, ...set];
  if (complement.at(-1) === CODE_POINT_LIMIT) complement.pop();
  else complement.push(CODE_POINT_LIMIT);
  return complement;
}

export function differenceOf(
  set: CharacterSet,
  removed: CharacterSet,
): CharacterSet {
  return complementOf(unionOf([complementOf(set), removed]));
}

/** From a table: the number of sets; for each, its length and the distances between boundaries. */
export function readSets(next: () => number): CharacterSet[] {
  return Array.from({ length: next() }, () => {
    let boundary = 0;
    return Array.from({ length: next() }, () => (boundary += next()));
  });
}
