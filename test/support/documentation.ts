import fs from "node:fs";
import path from "node:path";
import { projectRoot } from "./project.js";

export interface Command {
  line: string;
  /** A line of `...` stands for any number of lines. */
  output: string;
}

const FENCE = /^```(\w*)(?: title="([^"]+)")?\n([^]*?)^```$/gm;

/** A page's examples: the blocks with a `title` are files, and the `console` blocks are commands. */
function examplesOf(page: string) {
  const files: Record<string, string> = {};
  const commands: Command[] = [];
  const text = fs.readFileSync(path.join(projectRoot, page), "utf8");
  for (const [, language, title, body] of text.matchAll(FENCE)) {
    if (title !== undefined) files[title] = body!;
    if (language !== "console") continue;
    for (const exchange of body!.split(/^\$ /m).slice(1)) {
      const [line, ...output] = exchange.split("\n");
      commands.push({ line: line!, output: output.join("\n").trimEnd() });
    }
  }
  return { page, files, commands };
}

export const pagesWithCommands = fs
  .readdirSync(path.join(projectRoot, "docs"))
  .filter((name) => name.endsWith(".md"))
  .map((name) => `docs/${name}`)
  .concat("README.md")
  .map(examplesOf)
  .filter(({ commands }) => commands.length > 0);

/** The expected output if `actual` fits it, and otherwise `actual`, so that a failure shows a diff. */
export function fitOutput(actual: string, expected: string) {
  const pattern = expected
    .split("\n")
    .map((line) =>
      line.trim() === "..." ? "(?:.*\n)*?" : `${line.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")}\n`,
    );
  return new RegExp(`^${pattern.join("")}$`).test(`${actual}\n`) ? expected : actual;
}
