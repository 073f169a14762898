import { createHash } from "node:crypto";
import path from "node:path";
import { GENERATED_MARK } from "../emit/header.js";
import { generatedText, moduleIndex, presentEntries, relativePath } from "./present-files.js";

/*
 * A shared runtime keeps a record for each module that uses it, so that a run which knows one module
 * can tell what the others need. A record has the mark, the module's folder, and then the files that
 * it needs, a line each and relative to the runtime. With a file for each, runs at the same time
 * cannot lose each other's records.
 */
const RECORDS = "used-by";

export interface RuntimeUser {
  readonly record: string;
  readonly folder: string;
  readonly files: readonly string[];
}

export function userRecord(
  runtime: string,
  folder: string,
  files: readonly string[],
): { file: string; text: string } {
  const module = relativePath(runtime, folder);
  const digest = createHash("sha256").update(module).digest("hex").slice(0, 8);
  const lines = [
    `${GENERATED_MARK}. Do not edit. A module that shares this runtime, and the files that it needs.`,
    module,
    ...files.map((file) => relativePath(runtime, file)),
  ];
  return {
    file: path.join(runtime, RECORDS, `${path.posix.basename(module)}-${digest}.txt`),
    text: `${lines.join("\n")}\n`,
  };
}

export async function recordedUsers(runtime: string): Promise<RuntimeUser[]> {
  const users: RuntimeUser[] = [];
  for (const { name } of await presentEntries(path.join(runtime, RECORDS))) {
    if (!name.endsWith(".txt")) continue;
    const record = path.join(runtime, RECORDS, name);
    const lines = (await generatedText(record))?.trimEnd().split(/\r?\n/) ?? [];
    const [folder, ...files] = lines.slice(1).map((line) => path.resolve(runtime, line));
    if (folder !== undefined) users.push({ record, folder, files });
  }
  return users;
}

/** Whether `folder` holds a module that imports from `runtime`. It may have gone, or have changed runtimes. */
export async function usesRuntime(folder: string, runtime: string): Promise<boolean> {
  const index = await moduleIndex(folder);
  const way = relativePath(folder, runtime);
  const prefix = /^\.\.(\/|$)/.test(way) ? `${way}/` : `./${way}/`;
  const specifiers = index?.matchAll(/ from ["'](.*)["'];?\r?$/gm) ?? [];
  return [...specifiers].some(([, specifier]) =>
    specifier!.replaceAll("\\", "").startsWith(prefix),
  );
}
