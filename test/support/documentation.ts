import fs from "node:fs";
import path from "node:path";
import { projectRoot } from "./project.js";

export interface Command {
  line: string;
  /** A line of `...` stands for any number of lines. */
  output: string;
}

const FENCE = /^```(\w*)(?: title="([^"]+)")?\n([^]*?)^```$/gm;

/** The blocks with a `title` are files, the `console` blocks are commands, and the rest is prose. */
function readPage(page: string) {
  const files: [name: string, text: string][] = [];
  const commands: Command[] = [];
  const text = fs.readFileSync(path.join(projectRoot, page), "utf8");
  for (const [, language, title, body] of text.matchAll(FENCE)) {
    if (title !== undefined) files.push([title, body!]);
    if (language !== "console") continue;
    for (const exchange of body!.split(/^\$ /m).slice(1)) {
      const [line, ...output] = exchange.split("\n");
      commands.push({ line: line!, output: output.join("\n").trimEnd() });
    }
  }
  return { page, files, commands, prose: text.replace(FENCE, "") };
}

const manual = fs
  .readdirSync(path.join(projectRoot, "docs"))
  .filter((name) => name.endsWith(".md"))
  .map((name) => `docs/${name}`);

/** The README comes first, since the others use the module that it generates. */
export const pages = ["README.md", ...manual, "generated-examples/README.md"].map(readPage);

/** The fragments that GitHub gives to a page's headings. */
export function anchorsOf(page: string) {
  return [...readPage(page).prose.matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading!
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

/** The expected output if `actual` fits it, and otherwise `actual`, so that a failure shows a diff. */
export function fitOutput(actual: string, expected: string) {
  const pattern = expected
    .split("\n")
    .map((line) =>
      line.trim() === "..." ? "(?:.*\n)*?" : `${line.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")}\n`,
    );
  return new RegExp(`^${pattern.join("")}$`).test(`${actual}\n`) ? expected : actual;
}
