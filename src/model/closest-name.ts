/** The number of characters to insert, delete or replace to turn one string into the other. */
function editDistance(from: string, to: string): number {
  let previous = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let i = 0; i < from.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < to.length; j++) {
      const replace = previous[j]! + (from[i] === to[j] ? 0 : 1);
      row.push(Math.min(replace, previous[j + 1]! + 1, row[j]! + 1));
    }
    previous = row;
  }
  return previous[to.length]!;
}

/** The candidate that `name` is most likely a misspelling of, if any is near enough. */
export function closestName(name: string, candidates: Iterable<string>): string | undefined {
  let closest: string | undefined;
  let limit = Math.min(3, Math.ceil(name.length / 3));
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - name.length) > limit) continue;
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase());
    if (distance > limit) continue;
    closest = candidate;
    limit = distance - 1;
  }
  return closest;
}
