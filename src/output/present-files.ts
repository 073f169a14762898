import type { Dirent } from "node:fs";
import fs from "node:fs/promises";
import path from "node:path";
import { GENERATED_MARK } from "../emit/header.js";

function isAbsent(error: unknown): boolean {
  return (error as NodeJS.ErrnoException).code === "ENOENT";
}

/** `undefined` if nothing is there. A link or a folder has no text, and so no mark. */
export async function presentText(file: string): Promise<string | undefined> {
  try {
    return (await fs.lstat(file)).isFile() ? await fs.readFile(file, "utf8") : "";
  } catch (error) {
    if (isAbsent(error)) return undefined;
    throw error;
  }
}

/** `undefined` unless xsdc generated the file. */
export async function generatedText(file: string): Promise<string | undefined> {
  const text = await presentText(file);
  return text?.startsWith(GENERATED_MARK) ? text : undefined;
}

/** The index file of the module in `folder`, if one is there. A runtime has no index files. */
export async function moduleIndex(folder: string): Promise<string | undefined> {
  return (
    (await generatedText(path.join(folder, "index.ts"))) ??
    (await generatedText(path.join(folder, "index.js")))
  );
}

export async function presentEntries(folder: string): Promise<Dirent[]> {
  try {
    return await fs.readdir(folder, { withFileTypes: true });
  } catch (error) {
    if (isAbsent(error)) return [];
    throw error;
  }
}

/** The way from a folder to a file or folder, with forward slashes. */
export function relativePath(from: string, to: string): string {
  return path.relative(from, to).split(path.sep).join("/") || ".";
}
