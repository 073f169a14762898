export const ExitStatus = {
  invalidDocument: 1,
  staleOutput: 1,
  invalidSchema: 2,
  /** Wrong usage, or a file that cannot be read or written. */
  usage: 3,
  bug: 4,
} as const;

/** The process ends with the gravest status that it met. */
export function raiseExitStatus(status: (typeof ExitStatus)[keyof typeof ExitStatus]): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), status);
}
