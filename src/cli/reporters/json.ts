import type { Diagnostic } from "../../index.js";
import { printable } from "../terminal-text.js";
import type { Reporter } from "./reporter.js";

/** One JSON object on one line, in the layout that docs/cli.md promises. */
export function jsonReporter(): Reporter {
  const report = {
    diagnostics: [] as Diagnostic[],
    documents: [] as object[],
    unreadable: [] as object[],
    unchecked: [] as object[],
  };
  return {
    diagnostics(diagnostics) {
      report.diagnostics = report.diagnostics.concat(diagnostics);
    },
    unreadableSchema(file, message) {
      report.unreadable.push({ file, message });
    },
    document(file, { valid, errors, truncated }) {
      report.documents.push({ file, valid, errors, truncated });
    },
    unreadable(file, message) {
      report.unreadable.push({ file, message });
    },
    unchecked(file, message) {
      report.unchecked.push({ file, message });
    },
    coverage(coverage) {
      Object.assign(report, { coverage });
    },
    end() {
      console.log(printable(JSON.stringify(report)));
    },
  };
}
