import path from "node:path";
import { localPath } from "../documents/uris.js";

export { printable } from "../model/printable.js";

/** A file's path, relative if it is under the working directory. Any other URI stays as it is. */
export function displayPath(uri: string): string {
  const file = localPath(uri);
  if (file === undefined) return uri;
  const relative = path.relative(process.cwd(), file);
  return relative.split(path.sep)[0] === ".." ? file : relative;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
