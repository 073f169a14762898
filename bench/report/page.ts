import fs from "node:fs";
import path from "node:path";
import { projectRoot } from "../../test/support/project.js";
import { chart } from "./chart.js";
import type { Result } from "./results.js";
import { rowTable, summaryTable } from "./tables.js";

/** Puts the tables between their markers in docs/performance.md, and draws the chart. */
export async function writePage(results: Result[]) {
  const file = path.join(projectRoot, "docs/performance.md");
  const machines = [...new Set(results.map(({ machine }) => machine))].join("; ");
  const image = "![The speed of xsdc over that of its peers](performance.svg)";
  const summary = `${image}\n\n${await summaryTable(results)}\nMeasured with ${machines}.\n`;
  let page = fill(fs.readFileSync(file, "utf8"), "summary", summary);
  for (const result of results) page = fill(page, result.row.name, await rowTable(result));
  fs.writeFileSync(file, page);
  fs.writeFileSync(path.join(projectRoot, "docs/performance.svg"), chart(results));
}

function fill(page: string, name: string, content: string) {
  const marker = `<!-- bench ${name} -->`;
  const start = page.indexOf(marker);
  const end = page.indexOf("<!-- end -->", start);
  if (start < 0 || end < 0) throw new Error(`docs/performance.md lacks ${marker} or its end`);
  return `${page.slice(0, start)}${marker}\n\n${content}\n${page.slice(end)}`;
}
