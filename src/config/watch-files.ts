import { once } from "node:events";
import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { watch } from "chokidar";
import type { Resources } from "../documents/sources.js";

/** An editor may save in several steps, and a checkout changes many files. */
const SETTLE_MILLISECONDS = 60;

/** For what gives no event: some network and container mounts, or a folder that replaces another. */
const POLL_MILLISECONDS = 2000;

/**
 * Resolves once a file that `resources` read, or failed to read, is different. It compares contents,
 * so it also sees an edit made before the call, while the compiler was still at work.
 */
export async function untilChanged(resources: Resources): Promise<void> {
  const files = resources.localFiles();
  const targets = [...files, ...files.filter(existsSync).map((file) => realpathSync(file))];
  // A watch on a file ends when an editor renames another over it, and a missing file takes none.
  const folders = new Set(targets.map(nearestFolder));
  const wanted = new Set(targets.flatMap(withAncestors));
  const watcher = watch([...folders], {
    depth: 0,
    ignoreInitial: true,
    ignored: (file) => !wanted.has(path.resolve(file)),
  });
  let wake = (): void => {};
  // After an error, such as the system's limit on watches, the timer still finds every change.
  watcher.on("all", () => wake()).on("error", () => wake());
  const timer = setInterval(() => wake(), POLL_MILLISECONDS);
  try {
    if (folders.size > 0) await once(watcher, "ready").catch(() => {});
    while (!resources.haveChanged()) await new Promise<void>((resolve) => (wake = resolve));
    await delay(SETTLE_MILLISECONDS);
  } finally {
    clearInterval(timer);
    await watcher.close();
  }
}

function withAncestors(file: string): string[] {
  const folder = path.dirname(file);
  return folder === file ? [file] : [file, ...withAncestors(folder)];
}

function nearestFolder(file: string): string {
  return withAncestors(path.dirname(file)).find(existsSync) ?? file;
}
