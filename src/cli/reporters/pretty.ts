import { localPath } from "../../documents/uris.js";
import type { Diagnostic } from "../../index.js";
import { colorsFor } from "../colors.js";
import { findExcerpts } from "../frames/excerpts.js";
import { fileChunks } from "../frames/file-chunks.js";
import {
  counted,
  displayPath,
  printable,
  printableStart,
  shortenMessage,
} from "../terminal-text.js";
import { coverageSummary, coverageTable } from "./coverage-table.js";
import { formatFault } from "./fault.js";
import type { Reporter } from "./reporter.js";

/** For people and editors. The schema's faults go to standard error. */
export function prettyReporter(): Reporter {
  const counts = { valid: 0, invalid: 0, unreadable: 0, unchecked: 0 };
  return {
    diagnostics: printDiagnostics,
    unreadableSchema(_file, message) {
      console.error(`xsdc: ${printable(message)}`);
    },
    document(file, { valid, errors, truncated }, excerpts) {
      counts[valid ? "valid" : "invalid"]++;
      for (const [index, error] of errors.entries())
        console.log(formatFault(file, error, excerpts[index], process.stdout));
      if (truncated) console.log(`${printableStart(`${file}: has more errors than these`)}\n`);
    },
    unreadable(_file, message) {
      counts.unreadable++;
      console.error(`xsdc: ${printable(message)}`);
    },
    unchecked(_file, message) {
      counts.unchecked++;
      console.error(`xsdc: ${printable(shortenMessage(message))}`);
    },
    coverage(entries) {
      console.log([...coverageTable(entries), coverageSummary(entries)].join("\n"));
    },
    end() {
      const kinds = Object.entries(counts).filter(([, count]) => count > 0);
      if (kinds.length === 0) return;
      const { bold, green, red } = colorsFor(process.stdout);
      const total = kinds.reduce((sum, [, count]) => sum + count, 0);
      const shares = kinds.map(([kind, count]) =>
        (kind === "valid" ? green : red)(`${count} ${kind}`),
      );
      console.log(`${bold(counted(total, "document"))}: ${shares.join(", ")}`);
    },
  };
}

function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  for (const uri of new Set(diagnostics.map(({ uri }) => uri))) {
    const own = diagnostics.filter((diagnostic) => diagnostic.uri === uri);
    const file = localPath(uri);
    const excerpts = file === undefined ? [] : findExcerpts(fileChunks(file), own);
    for (const [index, diagnostic] of own.entries())
      console.error(formatFault(displayPath(uri), diagnostic, excerpts[index], process.stderr));
  }
  const errors = diagnostics.filter(({ severity }) => severity === "error").length;
  const { red } = colorsFor(process.stderr);
  if (errors > 0) console.error(red(`the schema has ${counted(errors, "error")}`));
}
