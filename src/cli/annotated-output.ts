import { constants } from "node:buffer";
import { annotate, type AnnotateOptions } from "../annotate/annotate.js";
import type { Schema, ValidationError } from "../index.js";
import { ExitStatus, raiseExitStatus } from "./exit-status.js";
import { UsageError } from "./failures.js";
import { findExcerpts } from "./frames/excerpts.js";
import { formatFault } from "./reporters/fault.js";
import { printable } from "./terminal-text.js";

/** The output is one string, which needs room for the comments too. */
const LARGEST_DOCUMENT = constants.MAX_STRING_LENGTH / 2;

/** Standard output gets a well-formed document, or nothing. */
export async function printAnnotated(
  schema: Schema,
  file: string,
  input: AsyncIterable<Uint8Array>,
  options: AnnotateOptions,
): Promise<void> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of input) {
    if ((size += chunk.length) > LARGEST_DOCUMENT)
      throw new UsageError(`"${file}" is too large for --annotate`);
    chunks.push(chunk);
  }
  const document = Buffer.concat(chunks);
  const { valid, errors, text } = annotate(schema, document, options);
  if (!valid) raiseExitStatus(ExitStatus.invalidDocument);
  if (text === undefined) {
    printIllFormed(file, errors, [document]);
  } else {
    process.stdout.write(process.stdout.isTTY ? text.replace(/[^\t\r\n]+/g, printable) : text);
  }
}

/** On standard error, since standard output is for the document alone. */
export function printIllFormed(
  file: string,
  errors: readonly ValidationError[],
  chunks: Iterable<Uint8Array>,
): void {
  const excerpts = findExcerpts(chunks, errors);
  for (const [index, error] of errors.entries())
    console.error(formatFault(file, error, excerpts[index], process.stderr));
}
