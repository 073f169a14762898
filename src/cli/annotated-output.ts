import { constants } from "node:buffer";
import type { Readable } from "node:stream";
import { annotate, type AnnotateOptions } from "../annotate/annotate.js";
import type { Schema } from "../index.js";
import { ExitStatus, raiseExitStatus } from "./exit-status.js";
import { UsageError } from "./failures.js";
import { printable } from "./terminal-text.js";

/** The output is one string, which needs room for the comments too. */
const LARGEST_DOCUMENT = constants.MAX_STRING_LENGTH / 2;

/** Standard output gets a well-formed document, or nothing. */
export async function printAnnotated(
  schema: Schema,
  file: string,
  input: Readable,
  options: AnnotateOptions,
): Promise<void> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of input as AsyncIterable<Buffer>) {
    if ((size += chunk.length) > LARGEST_DOCUMENT)
      throw new UsageError(`"${file}" is too large for --annotate`);
    chunks.push(chunk);
  }
  const { valid, errors, text } = annotate(schema, Buffer.concat(chunks), options);
  if (!valid) raiseExitStatus(ExitStatus.invalidDocument);
  if (text === undefined) {
    for (const { line, column, message, code } of errors)
      console.error(printable(`${file}:${line}:${column}: error: ${message} [${code}]`));
  } else {
    process.stdout.write(process.stdout.isTTY ? text.replace(/[^\t\r\n]+/g, printable) : text);
  }
}
