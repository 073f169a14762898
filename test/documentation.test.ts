import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { anchorsOf, fitOutput, pages } from "./support/documentation.js";
import { projectRoot } from "./support/project.js";
import { temporaryFolder } from "./support/temporary-folder.js";

const packages = path.join(projectRoot, "node_modules");

/** Stands in for npx and tsx, each of which would take longer than most examples. */
const NPX = `npx() { case $1 in
  xsdc) node node_modules/xsdc/dist/src/cli/main.js "\${@:2}" ;;
  tsx) node_modules/.bin/esbuild "$2" --bundle --format=esm --packages=external | node --input-type=module ;;
  *) return 127 ;;
esac; }`;

function userProject(files: Record<string, string>) {
  const folder = temporaryFolder({
    "package.json": JSON.stringify({ type: "module" }),
    ...files,
  });
  const installed = path.join(folder, "node_modules");
  fs.mkdirSync(installed);
  fs.symlinkSync(projectRoot, path.join(installed, "xsdc"));
  for (const name of fs.readdirSync(packages)) {
    fs.symlinkSync(path.join(packages, name), path.join(installed, name));
  }
  return folder;
}

/** Checks only these files: other tests check the generated code that they import. */
function typeErrors(folder: string, names: string[]) {
  const files = names.map((name) => path.join(folder, name));
  const options = {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    types: ["node"],
  };
  const host = ts.createCompilerHost(options);
  const program = ts.createProgram(files, options, host);
  const diagnostics = files
    .map((file) => program.getSourceFile(file)!)
    .flatMap((source) => [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
    ]);
  return ts.formatDiagnostics(diagnostics, host);
}

test("the examples do what the pages show", { timeout: 600_000 }, () => {
  const files = pages.flatMap((page) => page.files);
  const names = files.map(([name]) => name);
  expect(names).toEqual([...new Set(names)]);

  const cwd = userProject(Object.fromEntries(files));
  for (const { page, commands } of pages) {
    for (const { line, output } of commands) {
      const { stdout, status } = spawnSync("bash", ["-c", `${NPX}\nexec 2>&1\n${line}`], {
        cwd,
        encoding: "utf8",
        env: { ...process.env, NO_COLOR: "1" },
      });
      expect.soft(fitOutput(stdout.trimEnd(), output), `${page}: ${line}`).toBe(output);
      if (output === "...") expect.soft(status, `${page}: ${line}\n${stdout}`).toBe(0);
    }
  }
  const programs = names.filter((name) => name.endsWith(".ts"));
  expect(typeErrors(cwd, programs)).toBe("");
});

test.each(pages)("$page links to what exists", ({ page, prose }) => {
  const exists = (file: string) => fs.existsSync(path.join(projectRoot, file));
  for (const [link, target, anchor] of prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)) {
    const file = target ? path.join(path.dirname(page), target) : page;
    expect.soft(exists(file), link).toBe(true);
    if (anchor && exists(file)) expect.soft(anchorsOf(file), link).toContain(anchor);
  }
  for (const [, file] of prose.matchAll(/(?<!\[)`((?:src|templates|test|bench)\/[\w./-]*)`/g)) {
    expect.soft(exists(file!), file).toBe(true);
  }
});

test("the README lists every page", () => {
  const [readme, ...others] = pages;
  for (const { page } of others) expect.soft(readme!.prose).toContain(`](${page})`);
});
