import { execFile } from "node:child_process";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const projectRoot = fileURLToPath(new URL("../..", import.meta.url));

export interface Outcome {
  /** The exit status, or `null` if a signal or the time-out ended the process. */
  status: number | null;
  stdout: string;
  stderr: string;
}

interface RunOptions {
  cwd?: string;
  env?: NodeJS.ProcessEnv;
  input?: string | Uint8Array;
}

/** Runs Node in a new process, with none of this one's loaders. */
export function runNode(args: string[], { cwd, env, input }: RunOptions = {}) {
  return new Promise<Outcome>((resolve) => {
    const options = { cwd, env, maxBuffer: Infinity, timeout: 600_000 };
    const child = execFile(process.execPath, args, options, (_error, stdout, stderr) =>
      resolve({ status: child.exitCode, stdout, stderr }),
    );
    // A process may end without reading its input.
    child.stdin!.on("error", () => {}).end(input);
  });
}

/** Runs the built command line of this checkout, or of the one at `checkout`. */
export function runCli(args: string[], options: RunOptions & { checkout?: string } = {}) {
  const main = path.join(options.checkout ?? projectRoot, "dist/src/cli/main.js");
  return runNode([main, ...args], options);
}

/** The standard output of a process that has to succeed. */
export function outputOf({ status, stdout, stderr }: Outcome) {
  if (status !== 0) throw new Error(`exit status ${status}\n${stdout}${stderr}`.trimEnd());
  return stdout;
}
