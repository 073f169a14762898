import { getSystemErrorMap, inspect } from "node:util";
import { OptionError, SchemaError, UnreadableFileError } from "../index.js";
import { VendorError } from "../vendor/vendor-error.js";
import { ForeignFileError } from "../output/write-output.js";
import { ExitStatus, raiseExitStatus } from "./exit-status.js";
import { printable } from "./terminal-text.js";

export class UsageError extends Error {
  override readonly name = "UsageError";

  /** Takes yargs's messages too, which start with a capital and may span lines. */
  constructor(message: string) {
    const line = message.charAt(0).toLowerCase() + message.slice(1).replace(/\s*\n\s*/g, " ");
    super(`${line} (see "xsdc --help")`);
  }
}

export function isSystemError(error: unknown): error is NodeJS.ErrnoException {
  return error instanceof Error && "syscall" in error;
}

/** Such as "no such file or directory". */
export function systemErrorCause(error: NodeJS.ErrnoException): string {
  return getSystemErrorMap().get(error.errno ?? 0)?.[1] ?? error.message;
}

/** Says why a command could not finish. Only a bug prints a stack trace. */
export function reportFailure(error: unknown): void {
  const message = userMessage(error);
  if (message === undefined) {
    const trace = inspect(error).split("\n").map(printable).join("\n");
    console.error(`xsdc: this is a bug in xsdc\n${trace}`);
    raiseExitStatus(ExitStatus.bug);
  } else {
    console.error(`xsdc: ${printable(message)}`);
    raiseExitStatus(error instanceof SchemaError ? ExitStatus.invalidSchema : ExitStatus.usage);
  }
}

function userMessage(error: unknown): string | undefined {
  for (const kind of [
    UsageError,
    OptionError,
    SchemaError,
    UnreadableFileError,
    ForeignFileError,
    VendorError,
  ]) {
    if (error instanceof kind) return error.message;
  }
  if (!isSystemError(error)) return undefined;
  const subject = error.path === undefined ? error.syscall : `access "${error.path}"`;
  return `cannot ${subject}: ${systemErrorCause(error)}`;
}
