import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { fitOutput, pagesWithCommands } from "./support/documentation.js";
import { projectRoot, runNode } from "./support/project.js";
import { temporaryFolder } from "./support/temporary-folder.js";

const packages = path.join(projectRoot, "node_modules");

/** Stands in for npx, which would take longer than most examples. */
const NPX = `npx() { case $1 in
  xsdc) node node_modules/xsdc/dist/src/cli/main.js "\${@:2}" ;;
  tsx) node --import tsx "\${@:2}" ;;
  *) return 127 ;;
esac; }`;

const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  module: "nodenext",
  target: "es2022",
  types: ["node"],
};

function userProject(files: Record<string, string>) {
  const folder = temporaryFolder({
    "package.json": JSON.stringify({ type: "module" }),
    "tsconfig.json": JSON.stringify({ compilerOptions }),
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

test.each(pagesWithCommands)("$page shows what its examples do", async ({ files, commands }) => {
  const cwd = userProject(files);
  for (const { line, output } of commands) {
    const { stdout } = spawnSync("bash", ["-c", `${NPX}\nexec 2>&1\n${line}`], {
      cwd,
      encoding: "utf8",
      env: { ...process.env, NO_COLOR: "1" },
    });
    expect.soft(fitOutput(stdout.trimEnd(), output), line).toBe(output);
  }
  if (Object.keys(files).some((name) => name.endsWith(".ts"))) {
    const checked = await runNode([path.join(packages, "typescript/bin/tsc")], { cwd });
    expect(checked).toMatchObject({ status: 0, stdout: "" });
  }
});
