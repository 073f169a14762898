import { colorsFor } from "../colors.js";
import { codeFrame } from "../frames/code-frame.js";
import type { Excerpt } from "../frames/excerpts.js";
import { printable, printableStart, shorten, shortenMessage } from "../terminal-text.js";

/** What a schema's diagnostic and a document's error have in common. */
interface Fault {
  readonly severity?: "error" | "warning";
  readonly code: string;
  readonly message: string;
  readonly line: number;
  readonly column: number;
  readonly path?: string;
}

const COLUMNS = { inPipe: 100, least: 30, most: 200 };

/** A `file:line:column` line that editors can follow, a frame, the path, and a newline to set it off. */
export function formatFault(
  file: string,
  { severity = "error", code, message, line, column, path }: Fault,
  excerpt: Excerpt | undefined,
  stream: NodeJS.WriteStream,
): string {
  const colors = colorsFor(stream);
  const highlight = severity === "error" ? colors.red : colors.yellow;
  const columns = Math.min(Math.max(stream.columns || COLUMNS.inPipe, COLUMNS.least), COLUMNS.most);
  const heading = [
    `${colors.cyan(printableStart(`${file}:${line}:${column}`))}:`,
    colors.bold(highlight(`${severity}:`)),
    printable(shortenMessage(message)),
    colors.dim(`[${code}]`),
  ];
  return [
    heading.join(" "),
    ...(excerpt ? codeFrame(line, excerpt, { columns, colors, highlight }) : []),
    ...(path ? [colors.dim(`  at ${printable(shorten(path))}`)] : []),
    "",
  ].join("\n");
}
