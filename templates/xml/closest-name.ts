const LONGEST_NAME = 200;
/** Among further candidates, only a difference in case is looked for. */
const MOST_COMPARISONS = 10_000;

/** Whether so many insertions, deletions or replacements turn `a` from `i` on into `b` from `j` on. */
function isWithin(edits: number, a: string, b: string, i = 0, j = 0): boolean {
  for (; i < a.length && a[i] === b[j]; i++) j++;
  if (i >= a.length && j >= b.length) return true;
  return (
    edits-- > 0 &&
    (isWithin(edits, a, b, i + 1, j + 1) ||
      isWithin(edits, a, b, i + 1, j) ||
      isWithin(edits, a, b, i, j + 1))
  );
}

/** The candidate that `name` is most likely a misspelling of, if any is near enough. */
export function closestName(
  name: string,
  candidates: Iterable<string>,
): string | undefined {
  const { length } = name;
  if (length > LONGEST_NAME) return undefined;
  const lower = name.toLowerCase();
  let closest: string | undefined;
  let limit = Math.min(3, Math.ceil(length / 3), length - 1);
  let comparisons = 0;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - length) > limit) continue;
    if (++comparisons > MOST_COMPARISONS) limit = 0;
    for (
      ;
      limit >= 0 && isWithin(limit, lower, candidate.toLowerCase());
      limit--
    )
      closest = candidate;
  }
  return closest;
}

/** The end of a message that offers a correction, if there is one. */
export function didYouMean(correction: string | undefined): string {
  return correction === undefined
    ? ""
    : `; did you mean ${JSON.stringify(correction)}?`;
}
