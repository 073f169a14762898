import { DEFAULT_LIMITS, type Limits } from "./limits.js";
import type { SourceLocation } from "./source.js";

export interface Diagnostic extends SourceLocation {
  readonly severity: "error" | "warning";
  /** The specification's name for the rule, such as `cos-nonambig`, without a clause number. */
  readonly code: string;
  readonly message: string;
}

/** Ends the message for a fault that only XSD 1.0 finds. */
export const ALLOWED_IN_1_1 = " (--xsd-version 1.1 allows it)";

/** Collects the faults of one compilation, each once. */
export class Diagnostics {
  readonly lenient: boolean;
  /** Past these, a schema gets a `limit-` diagnostic. */
  readonly limits: Limits;
  /** The components come from a model file, so some release has accepted them. */
  private readonly stored: boolean;
  private readonly found = new Map<string, Diagnostic>();

  constructor(
    lenient: boolean,
    limits: Limits = DEFAULT_LIMITS,
    origin: "documents" | "model" = "documents",
  ) {
    this.limits = limits;
    this.stored = origin === "model";
    this.lenient = lenient || this.stored;
  }

  /** On components, only for a fault from which no module can be made: it shuts out model files too. */
  error(code: string, message: string, location: SourceLocation): void {
    this.add("error", code, message, location);
  }

  warning(code: string, message: string, location: SourceLocation): void {
    this.add("warning", code, message, location);
  }

  /** A fault that published schemas live with: a warning when lenient, otherwise an error. */
  tolerable(code: string, message: string, location: SourceLocation): void {
    if (this.lenient) this.warning(code, message, location);
    else this.error(code, `${message} (--lenient makes this a warning)`, location);
  }

  /** A fault that leaves the components a meaning: an error, but a warning in a model file. */
  forbidden(code: string, message: string, location: SourceLocation): void {
    this.add(this.stored ? "warning" : "error", code, message, location);
  }

  get hasErrors(): boolean {
    return [...this.found.values()].some(({ severity }) => severity === "error");
  }

  /** By document, in the order of their first faults, and then by position. */
  sorted(): Diagnostic[] {
    const all = [...this.found.values()];
    const uris = [...new Set(all.map(({ uri }) => uri))];
    const rank = new Map(uris.map((uri, index) => [uri, index]));
    return all.sort(
      (a, b) => rank.get(a.uri)! - rank.get(b.uri)! || a.line - b.line || a.column - b.column,
    );
  }

  private add(
    severity: Diagnostic["severity"],
    code: string,
    message: string,
    { uri, line, column }: SourceLocation,
  ): void {
    const diagnostic = { severity, code, message, uri, line, column };
    this.found.set(JSON.stringify(diagnostic), diagnostic);
  }
}

/** The schema is invalid. `diagnostics` holds every error and warning. */
export class SchemaError extends Error {
  override readonly name = "SchemaError";
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    super(
      diagnostics
        .filter(({ severity }) => severity === "error")
        .map(
          ({ uri, line, column, message, code }) =>
            `${uri}:${line}:${column}: ${message} [${code}]`,
        )
        .join("\n"),
    );
    this.diagnostics = diagnostics;
  }
}
