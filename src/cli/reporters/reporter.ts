import type { CoverageEntry } from "../../coverage.js";
import type { Diagnostic, ValidationResult } from "../../index.js";
import type { Excerpts } from "../frames/excerpts.js";

/** One output format. It gets each schema's diagnostics and each document, then `end`. */
export interface Reporter {
  diagnostics(diagnostics: readonly Diagnostic[]): void;
  /** An entry schema or a catalog. */
  unreadableSchema(file: string, message: string): void;
  document(file: string, result: ValidationResult, excerpts: Excerpts): void;
  unreadable(file: string, message: string): void;
  /** No schema could be had for the document. */
  unchecked(file: string, message: string): void;
  coverage(entries: readonly CoverageEntry[]): void;
  end(): void;
}
