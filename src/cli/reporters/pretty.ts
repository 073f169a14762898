import { counted, displayPath, printable } from "../terminal-text.js";
import { coverageSummary, coverageTable } from "./coverage-table.js";
import type { Reporter } from "./reporter.js";

/** `file:line:column` lines for people and editors. The schema's faults go to standard error. */
export function prettyReporter(): Reporter {
  const counts = { valid: 0, invalid: 0, unreadable: 0 };
  return {
    diagnostics(diagnostics) {
      for (const { uri, line, column, severity, message, code } of diagnostics) {
        const place = `${displayPath(uri)}:${line}:${column}`;
        console.error(printable(`${place}: ${severity}: ${message} [${code}]`));
      }
      const errors = diagnostics.filter(({ severity }) => severity === "error").length;
      if (errors > 0) console.error(`the schema has ${counted(errors, "error")}`);
    },
    document(file, { valid, errors, truncated }) {
      counts[valid ? "valid" : "invalid"]++;
      for (const { line, column, message, code, path } of errors) {
        console.log(printable(`${file}:${line}:${column}: error: ${message} [${code}]`));
        if (path) console.log(printable(`  at ${path}`));
      }
      if (truncated) console.log(printable(`${file}: has more errors than these`));
    },
    unreadable(_file, message) {
      counts.unreadable++;
      console.error(printable(`xsdc: ${message}`));
    },
    coverage(entries) {
      console.log([...coverageTable(entries), coverageSummary(entries)].join("\n"));
    },
    end() {
      const kinds = Object.entries(counts).filter(([, count]) => count > 0);
      if (kinds.length === 0) return;
      const total = counted(counts.valid + counts.invalid + counts.unreadable, "document");
      console.log(`${total}: ${kinds.map(([kind, count]) => `${count} ${kind}`).join(", ")}`);
    },
  };
}
