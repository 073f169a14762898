import type { ValidationError } from "../engine/errors.js";

function summarize(errors: readonly ValidationError[]): string {
  const [first] = errors;
  if (first === undefined) return "the document is invalid";
  const more = errors.length > 1 ? ` (and ${errors.length - 1} more)` : "";
  return `line ${first.line}, column ${first.column}: ${first.message}${more}`;
}

/** Thrown for a document that is ill-formed or invalid. The message tells of the first fault. */
export class XmlValidationError extends Error {
  override readonly name = "XmlValidationError";
  readonly errors: ValidationError[];

  constructor(errors: ValidationError[]) {
    super(summarize(errors));
    this.errors = errors;
  }
}
