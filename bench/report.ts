import type { Measurement } from "./measure.js";

/** A table of speeds, and of the first contender's speed over each other's in the same round. */
export function report({ title, bytes, timings }: Measurement) {
  const megabytes = bytes / 1e6;
  const subject = timings[0]!;
  const rows = timings.map(({ name, seconds }, index) => {
    const speeds = seconds.map((time) => megabytes / time);
    const ratios = seconds.map((time, round) => time / subject.seconds[round]!);
    return [name, withSpread(speeds, 1), index === 0 ? "" : withSpread(ratios, 2)];
  });
  const header = [`${title}, ${megabytes.toFixed(1)} MB`, "MB/s", `${subject.name}, times as fast`];
  return [header, ...rows]
    .map((cells) =>
      cells
        .map((cell, column) => cell.padEnd(column === 0 ? 50 : 24))
        .join("")
        .trimEnd(),
    )
    .join("\n");
}

/** The median, then the lowest and the highest value. */
function withSpread(values: number[], decimals: number) {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  const median = (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2;
  const range = [sorted[0]!, sorted.at(-1)!].map((value) => value.toFixed(decimals)).join(" to ");
  return `${median.toFixed(decimals)} (${range})`;
}
