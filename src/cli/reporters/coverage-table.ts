import type { CoverageEntry } from "../../coverage.js";
import { displayPath, printable } from "../terminal-text.js";

const GROUPS = { elements: /^element/, attributes: /^attribute/, types: /Type$/ };

export function describeEntry({ kind, name }: CoverageEntry): string {
  return `${kind} ${name ?? "(anonymous)"}`;
}

/** Such as `used: 3 of 4 elements, 0 of 1 attributes, 2 of 2 types`. */
export function coverageSummary(entries: readonly CoverageEntry[]): string {
  const shares = Object.entries(GROUPS).map(([group, kinds]) => {
    const all = entries.filter(({ kind }) => kinds.test(kind));
    return `${all.filter(({ uses }) => uses > 0).length} of ${all.length} ${group}`;
  });
  return `used: ${shares.join(", ")}`;
}

/** The unused components come last, where a terminal leaves them in view. */
export function coverageTable(entries: readonly CoverageEntry[]): string[] {
  const rows = [
    ...entries.filter(({ uses }) => uses > 0),
    ...entries.filter(({ uses }) => uses === 0),
  ].map((entry) => ({
    uses: entry.uses === 0 ? "unused" : String(entry.uses),
    component: printable(describeEntry(entry)),
    place: printable(`${displayPath(entry.uri)}:${entry.line}:${entry.column}`),
  }));
  rows.unshift({ uses: "uses", component: "component", place: "location" });
  const widthOf = (column: "uses" | "component"): number =>
    rows.reduce((width, row) => Math.max(width, row[column].length), 0);
  const [first, second] = [widthOf("uses"), widthOf("component")];
  return rows.map(
    ({ uses, component, place }) =>
      `${uses.padStart(first)}  ${component.padEnd(second)}  ${place}`,
  );
}
