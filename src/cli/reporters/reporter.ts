import type { CoverageEntry } from "../../coverage.js";
import type { Diagnostic, ValidationResult } from "../../index.js";

/** One output format. It gets the schema's diagnostics, then each document, then `end`. */
export interface Reporter {
  diagnostics(diagnostics: readonly Diagnostic[]): void;
  document(file: string, result: ValidationResult): void;
  unreadable(file: string, message: string): void;
  coverage(entries: readonly CoverageEntry[]): void;
  end(): void;
}
