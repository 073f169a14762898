import fs from "node:fs/promises";
import path from "node:path";
import { GENERATED_MARK } from "./emit/header.js";
import type { GeneratedFile } from "./generate.js";

/** How many files were written, left as they were, and removed. */
export interface OutputChanges {
  readonly written: number;
  readonly unchanged: number;
  readonly removed: number;
}

/** Writing the output would destroy files that xsdc did not generate. */
export class ForeignFileError extends Error {
  override readonly name = "ForeignFileError";

  constructor(files: readonly string[]) {
    const names = files.map((file) => `"${file}"`).join(", ");
    super(`will not overwrite ${names}, which xsdc did not generate: choose another output folder`);
  }
}

/**
 * Makes `folder` hold `files`. An unchanged file is not touched, so that watchers and build caches
 * stay quiet, and only files that carry xsdc's mark are replaced or removed.
 */
export async function writeOutput(
  folder: string,
  files: readonly GeneratedFile[],
): Promise<OutputChanges> {
  const changed = new Map<string, string>();
  const foreign: string[] = [];
  for (const file of files) {
    const target = path.join(folder, file.path);
    const present = await presentText(target);
    if (present === file.text) continue;
    if (present === undefined || present.startsWith(GENERATED_MARK)) changed.set(target, file.text);
    else foreign.push(target);
  }
  if (foreign.length > 0) throw new ForeignFileError(foreign);

  await replaceFiles(changed);
  const removed = await removeStaleFiles(folder, files);
  return { written: changed.size, unchanged: files.length - changed.size, removed };
}

/** `undefined` if nothing is there. A link or a folder has no text, and so no mark. */
async function presentText(file: string): Promise<string | undefined> {
  try {
    return (await fs.lstat(file)).isFile() ? await fs.readFile(file, "utf8") : "";
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw error;
  }
}

/** Writes every text beside its target first, so that a failed write leaves the old output whole. */
async function replaceFiles(texts: ReadonlyMap<string, string>): Promise<void> {
  const staged = new Map<string, string>();
  try {
    for (const [target, text] of texts) {
      const temporary = `${target}.${process.pid}.tmp`;
      await fs.mkdir(path.dirname(target), { recursive: true });
      staged.set(temporary, target);
      await fs.writeFile(temporary, text);
    }
    for (const [temporary, target] of staged) await fs.rename(temporary, target);
  } catch (error) {
    for (const temporary of staged.keys()) await fs.rm(temporary, { force: true });
    throw error;
  }
}

/**
 * A mark alone does not make a file stale: another subfolder may hold another module, and what tsc
 * compiles from a generated file keeps the mark. So only the output's own subfolders and its own
 * kinds of file are considered.
 */
async function removeStaleFiles(folder: string, files: readonly GeneratedFile[]): Promise<number> {
  const current = new Set(files.map((file) => path.join(folder, file.path)));
  const subfolders = new Set(files.map((file) => file.path.split("/")[0]));
  const extensions = new Set(files.map((file) => extensionOf(file.path)));

  async function sweep(directory: string): Promise<number> {
    let removed = 0;
    for (const entry of await fs.readdir(directory, { withFileTypes: true })) {
      const file = path.join(directory, entry.name);
      if (entry.isDirectory()) {
        if (directory === folder && !subfolders.has(entry.name)) continue;
        const removedBelow = await sweep(file);
        if (removedBelow > 0 && (await fs.readdir(file)).length === 0) await fs.rmdir(file);
        removed += removedBelow;
      } else if (!current.has(file) && extensions.has(extensionOf(file))) {
        if (!(await presentText(file))?.startsWith(GENERATED_MARK)) continue;
        await fs.rm(file);
        removed++;
      }
    }
    return removed;
  }
  return sweep(folder);
}

/** From the first dot, so that `.d.ts` is not `.ts`. */
function extensionOf(file: string): string {
  return path.basename(file).replace(/^[^.]*/, "");
}
