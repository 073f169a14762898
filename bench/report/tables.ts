import { format } from "prettier";
import type { Line } from "../measure.js";
import type { Row } from "../rows/row.js";
import { digits, figures, judge, median, withSpread } from "./figures.js";
import type { Result } from "./results.js";

/** One line for each workload, in Markdown. */
export async function rowTable({ row, lines, skipped }: Result) {
  if (skipped) return `Skipped: ${skipped}.\n`;
  const own = row.own ?? "xsdc";
  if (!row.peer)
    return table([["", own], ...lines.map((line) => [line.subject, cost(line, line.own)])]);
  const cells = lines.map((line) => {
    const values = figures(row, line);
    const peer = line.peer ? cost(line, line.peer) : (line.note ?? "");
    return [line.subject, cost(line, line.own), peer, values ? withSpread(values) : ""];
  });
  return table([["", own, row.peer, row.figure], ...cells]);
}

export function summaryTable(results: Result[]) {
  const cells = results.map(({ row, lines, skipped }) => {
    const start = [row.title, row.peer ?? ""];
    const verdict = judge(row, lines);
    if (!verdict) return [...start, skipped ?? "no peer took part", target(row), "skipped"];
    const { count, mean, worst, isMet } = verdict;
    const measured = `${digits(mean)} ${row.figure}`;
    const spread = count > 1 ? ` (mean); worst ${digits(worst.value)}, ${worst.subject}` : "";
    return [...start, measured + spread, target(row), row.target ? (isMet ? "met" : "short") : ""];
  });
  return table([["Row", "Beside", "Measured", "Target", "Result"], ...cells]);
}

function target({ figure, target }: Row) {
  if (!target) return "none";
  const sign = figure === "times as fast" ? "≥" : "≤";
  return Object.entries(target)
    .map(([scope, bound]) => `${scope} ${sign} ${bound}`)
    .join(", ");
}

function cost({ unit, bytes = 0 }: Line, costs: number[]) {
  const value = median(costs);
  const inUnit = { "MB/s": bytes / 1e6 / value, ms: value * 1e3, MB: value / 1e6, KB: value / 1e3 };
  return `${digits(inUnit[unit])} ${unit}`;
}

function table([header, ...body]: string[][]) {
  const lines = [header!, header!.map(() => "-"), ...body].map(
    (cells) => `| ${cells.join(" | ")} |`,
  );
  return format(lines.join("\n"), { parser: "markdown" });
}
