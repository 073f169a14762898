import path from "node:path";
import { localPath } from "../documents/uris.js";

/** What could move the cursor, start a line or reorder the text around it. */
const CONTROLS = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

/** One line of plain text. The escapes are JSON's, so a line of JSON keeps its meaning. */
export function printable(text: string): string {
  return text.replace(
    CONTROLS,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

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
