/** What `substring` and `subsequence` select, as arguments for `slice`. NaN selects nothing. */
export function selectedRange(
  start: number,
  length: number | undefined,
): [number, number] {
  const first = Math.round(start);
  const end = length === undefined ? Infinity : first + Math.round(length);
  return first < end ? [Math.max(first - 1, 0), Math.max(end - 1, 0)] : [0, 0];
}
