import fs from "node:fs/promises";
import { GENERATED_MARK } from "../emit/header.js";
import { presentText } from "./present-files.js";

const TEMPORARY = /\.xsdc-(\d+)\.tmp$/;

/** No run holds a file this long, so a process with its number is another one. */
const ABANDONED_AFTER_MILLISECONDS = 600_000;

export function temporaryPath(target: string): string {
  return `${target}.xsdc-${process.pid}.tmp`;
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/** Whether a run that was killed left the file, perhaps half written. One that is at work keeps its own. */
export async function isAbandoned(file: string): Promise<boolean> {
  const pid = Number(TEMPORARY.exec(file)?.[1]);
  if (Number.isNaN(pid)) return false;
  const text = await presentText(file);
  if (text === undefined || !GENERATED_MARK.startsWith(text.slice(0, GENERATED_MARK.length)))
    return false;
  if (pid === process.pid || !isRunning(pid)) return true;
  const stats = await fs.stat(file).catch(() => undefined);
  return stats !== undefined && Date.now() - stats.mtimeMs > ABANDONED_AFTER_MILLISECONDS;
}
