import { renameSync, rmSync, writeFileSync } from "node:fs";
import fs from "node:fs/promises";
import path from "node:path";
import { GENERATED_MARK } from "../emit/header.js";
import type { GeneratedFile } from "../generate.js";
import { leftOverFiles } from "./left-over-files.js";
import { presentText } from "./present-files.js";
import { userRecord } from "./runtime-users.js";
import { holdingSignals } from "./signals.js";
import { temporaryPath } from "./temporary-files.js";

/** What a module's files should be, and how those on disk differ. Every path is absolute. */
export interface OutputPlan {
  readonly texts: ReadonlyMap<string, string>;
  readonly missing: readonly string[];
  readonly changed: readonly string[];
  readonly leftOver: readonly string[];
}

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
    const names = files.map((file) => `"${path.relative(".", file)}"`).join(", ");
    super(`will not overwrite ${names}, which xsdc did not generate: choose another output folder`);
  }
}

/** Compares `files` with what `out` holds, and writes nothing. */
export async function planOutput(
  out: string,
  files: readonly GeneratedFile[],
  sharedRuntime?: string,
): Promise<OutputPlan> {
  const folder = path.resolve(out);
  const runtime = sharedRuntime && path.resolve(sharedRuntime);
  const own = files.filter((file) => !file.path.includes("/"));
  const texts = new Map(own.map((file) => [path.join(folder, file.path), file.text]));
  const rest = files.filter((file) => !own.includes(file));
  if (runtime !== undefined) {
    const needed = rest.map((file) => path.join(folder, file.path));
    const record = userRecord(runtime, folder, needed);
    texts.set(record.file, record.text);
  }
  for (const file of rest) texts.set(path.join(folder, file.path), file.text);

  const missing: string[] = [];
  const changed: string[] = [];
  const foreign: string[] = [];
  for (const [file, text] of texts) {
    const present = await presentText(file);
    if (present === undefined) missing.push(file);
    else if (present !== text) (present.startsWith(GENERATED_MARK) ? changed : foreign).push(file);
  }
  if (foreign.length > 0) throw new ForeignFileError(foreign);
  return { texts, missing, changed, leftOver: await leftOverFiles(folder, runtime, texts.keys()) };
}

/** An unchanged file is not touched, so that watchers and build caches stay quiet. */
export async function writeOutput(plan: OutputPlan): Promise<OutputChanges> {
  const stale = new Set([...plan.missing, ...plan.changed]);
  await holdingSignals(async (interruption) => {
    await replaceFiles(
      [...plan.texts].filter(([file]) => stale.has(file)),
      interruption,
    );
    for (const file of plan.leftOver) {
      await fs.rm(file, { force: true });
      await removeIfEmpty(path.dirname(file));
    }
  });
  return {
    written: stale.size,
    unchanged: plan.texts.size - stale.size,
    removed: plan.leftOver.length,
  };
}

/** Writes every text beside its target first, so that a failure or a signal leaves the old output whole. */
async function replaceFiles(
  texts: readonly (readonly [string, string])[],
  interruption: AbortSignal,
): Promise<void> {
  const oldTexts = new Map<string, string | undefined>();
  try {
    for (const [target, text] of texts) {
      await fs.mkdir(path.dirname(target), { recursive: true });
      oldTexts.set(target, await presentText(target));
      await fs.writeFile(temporaryPath(target), text);
      interruption.throwIfAborted();
    }
    renameAll(oldTexts);
  } catch (error) {
    for (const target of oldTexts.keys()) await fs.rm(temporaryPath(target), { force: true });
    throw error;
  }
}

/** Synchronous, so that the time in which a kill would leave old and new files mixed is the least. */
function renameAll(oldTexts: ReadonlyMap<string, string | undefined>): void {
  const replaced: string[] = [];
  try {
    for (const target of oldTexts.keys()) {
      renameSync(temporaryPath(target), target);
      replaced.push(target);
    }
  } catch (error) {
    for (const target of replaced) {
      const text = oldTexts.get(target);
      if (text === undefined) rmSync(target);
      else writeFileSync(target, text);
    }
    throw error;
  }
}

/** Goes on upwards, and stops at the module's or the runtime's folder at the latest: they hold files. */
async function removeIfEmpty(folder: string): Promise<void> {
  try {
    await fs.rmdir(folder);
  } catch {
    return;
  }
  await removeIfEmpty(path.dirname(folder));
}
