import path from "node:path";
import { generatedText, moduleIndex, presentEntries } from "./present-files.js";
import { recordedUsers, usesRuntime } from "./runtime-users.js";
import { isAbandoned } from "./temporary-files.js";

const CODE_OR_TEMPORARY = /^[^.]+(\.d\.ts|\.ts|\.js)$|\.tmp$/;

/**
 * The generated files in a module's folder and its runtime that nothing needs. A mark alone does not
 * make one: other modules may lie in subfolders or share the runtime, and what tsc compiles from a
 * generated file keeps the mark.
 */
export async function leftOverFiles(
  folder: string,
  sharedRuntime: string | undefined,
  current: Iterable<string>,
): Promise<string[]> {
  const needed = new Set(current);
  const present = new Set(await codeFiles(folder, false));
  const recorded = new Set<string>();
  for (const runtime of new Set([path.join(folder, "runtime"), sharedRuntime])) {
    if (runtime === undefined) continue;
    // Listed before the records are read, since another run writes its record before its files.
    const files = await codeFiles(runtime, true);
    const users = await recordedUsers(runtime);
    const owner = path.dirname(runtime);
    const isUnrecorded = owner !== folder && !users.some((user) => user.folder === owner);
    if (isUnrecorded && (await usesRuntime(owner, runtime))) continue;

    for (const file of files) present.add(file);
    for (const user of users) {
      present.add(user.record);
      const isOther = user.folder !== folder && (await usesRuntime(user.folder, runtime));
      for (const file of [user.record, ...user.files]) (isOther ? needed : recorded).add(file);
    }
  }

  const leftOver: string[] = [];
  for (const file of present) {
    if (needed.has(file)) continue;
    const source = file.replace(/(\.d\.ts|\.js)$/, ".ts");
    const isCompiled = present.has(source) && needed.has(source) && !recorded.has(file);
    const isLeftOver = file.endsWith(".tmp")
      ? await isAbandoned(file)
      : !isCompiled && (await generatedText(file)) !== undefined;
    if (isLeftOver) leftOver.push(file);
  }
  return leftOver.sort();
}

async function codeFiles(folder: string, isRuntime: boolean): Promise<string[]> {
  const entries = await presentEntries(folder).catch((error: NodeJS.ErrnoException) => {
    if (error.code === "ENOTDIR") return [];
    throw error;
  });
  if (isRuntime && entries.length > 0 && (await moduleIndex(folder)) !== undefined) return [];
  const files: string[] = [];
  for (const entry of entries) {
    const file = path.join(folder, entry.name);
    if (entry.isFile() && CODE_OR_TEMPORARY.test(entry.name)) files.push(file);
    else if (entry.isDirectory() && isRuntime && entry.name !== "node_modules")
      files.push(...(await codeFiles(file, true)));
  }
  return files;
}
