import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { projectRoot } from "../test/support/project.js";

/** Builds a git revision of xsdc, once, and returns the folder of that checkout. */
export function buildRevision(revision: string) {
  const commit = run("git", ["rev-parse", "--verify", `${revision}^{commit}`], projectRoot).trim();
  const checkout = path.join(projectRoot, ".cache/revisions", commit);
  if (fs.existsSync(checkout)) return checkout;

  const partial = `${checkout}.partial`;
  fs.rmSync(partial, { recursive: true, force: true });
  fs.mkdirSync(partial, { recursive: true });
  run("git", ["archive", "--output", path.join(partial, "source.tar"), commit], projectRoot);
  run("tar", ["-xf", "source.tar"], partial);
  // With the same lock file, the packages of the enclosing checkout serve.
  if (lockFile(partial) !== lockFile(projectRoot)) run("npm", ["ci", "--ignore-scripts"], partial);
  run("npm", ["run", "build"], partial);
  fs.renameSync(partial, checkout);
  return checkout;
}

function lockFile(checkout: string) {
  return fs.readFileSync(path.join(checkout, "package-lock.json"), "utf8");
}

function run(command: string, args: string[], cwd: string) {
  return execFileSync(command, args, { cwd, encoding: "utf8" });
}
