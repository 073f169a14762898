import path from "node:path";
import { localPath } from "../documents/uris.js";
import { printable as withoutControls } from "../model/printable.js";

const LONGEST_VALUE = 200;
const LONGEST_MESSAGE = 1000;

/** One line of plain text. CI runners obey `##[` and `##vso[` anywhere in a line, so those are escaped too. */
export function printable(text: string): string {
  return withoutControls(text).replace(/(##(?:vso)?)\[/g, "$1\\u005b");
}

/** For text that starts a line, where `::` would start a workflow command. */
export function printableStart(text: string): string {
  return printable(text).replace(/^(\s*:):/, "$1\\u003a");
}

/** Drops the middle, since both ends of a path or a message tell more. */
export function shorten(text: string, length: number = LONGEST_VALUE): string {
  if (text.length <= length) return text;
  const half = Math.floor((length - 1) / 2);
  return `${text.slice(0, half)}…${text.slice(-half)}`.replace(/\p{Surrogate}/gu, "");
}

export function shortenMessage(message: string): string {
  return shorten(
    message.replace(/"[^"]*"/g, (value) => shorten(value)),
    LONGEST_MESSAGE,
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
