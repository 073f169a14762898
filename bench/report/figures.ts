import type { Line } from "../measure.js";
import type { Row } from "../rows/row.js";

export function median(values: number[]) {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2;
}

/** Three significant digits, or all of the whole part. */
export function digits(value: number) {
  return value.toFixed(value >= 100 ? 0 : value >= 10 ? 1 : 2);
}

/** The median, then the lowest and the highest value. */
export function withSpread(values: number[]) {
  const range = ` (${digits(Math.min(...values))} to ${digits(Math.max(...values))})`;
  return digits(median(values)) + (values.length > 1 ? range : "");
}

/** The row's figure in each round, or nothing for a line without its peer. */
export function figures({ figure }: Row, { own, peer }: Line) {
  if (figure === "KB") return own.map((bytes) => bytes / 1000);
  return peer?.map((cost, round) =>
    figure === "times as fast" ? cost / own[round]! : own[round]! / cost,
  );
}

/** What the row's target is held against. Nothing, if no line has a figure. */
export function judge(row: Row, lines: Line[]) {
  const medians = lines.flatMap((line) => {
    const values = figures(row, line);
    return values ? { subject: line.subject, value: median(values) } : [];
  });
  if (medians.length === 0) return undefined;
  const sign = row.figure === "times as fast" ? 1 : -1;
  const meets = (value: number, bound?: number) =>
    bound === undefined || sign * (value - bound) >= 0;
  const mean = Math.exp(
    medians.reduce((sum, { value }) => sum + Math.log(value), 0) / medians.length,
  );
  const worst = medians.toSorted((a, b) => sign * (a.value - b.value))[0]!;
  const isMet = meets(mean, row.target?.mean) && meets(worst.value, row.target?.each);
  return { count: medians.length, mean, worst, isMet };
}
