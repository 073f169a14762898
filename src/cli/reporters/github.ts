import { displayPath, printable, shorten, shortenMessage } from "../terminal-text.js";
import { describeEntry } from "./coverage-table.js";
import type { Reporter } from "./reporter.js";

/** Workflow commands, which GitHub Actions shows as annotations. */
export function githubReporter(): Reporter {
  return {
    diagnostics(diagnostics) {
      for (const { severity, uri, line, column, code, message } of diagnostics) {
        annotate(severity, { file: displayPath(uri), line, col: column, title: code }, message);
      }
    },
    unreadableSchema(file, message) {
      annotate("error", { file }, message);
    },
    document(file, { errors, truncated }) {
      for (const { line, column, code, message, path } of errors) {
        const text = path ? `${message} (at ${shorten(path)})` : message;
        annotate("error", { file, line, col: column, title: code }, text);
      }
      if (truncated) annotate("notice", { file }, "the document has more errors than these");
    },
    unreadable(file, message) {
      annotate("error", { file }, message);
    },
    unchecked(file, message) {
      annotate("error", { file }, message);
    },
    coverage(entries) {
      for (const entry of entries.filter(({ uses }) => uses === 0)) {
        const place = { file: displayPath(entry.uri), line: entry.line, col: entry.column };
        annotate("notice", place, `no document uses ${describeEntry(entry)}`);
      }
    },
    end() {},
  };
}

function annotate(
  level: "error" | "warning" | "notice",
  properties: Record<string, string | number>,
  message: string,
): void {
  const list = Object.entries(properties)
    .map(([name, value]) => `${name}=${String(value).replace(/[%:,]/g, encodeURIComponent)}`)
    .join(",");
  console.log(printable(`::${level} ${list}::${shortenMessage(message).replaceAll("%", "%25")}`));
}
