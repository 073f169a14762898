import type { ValidationResult } from "xsdc";
import type { DocumentCase } from "./cases.js";

export interface Fault {
  summary: string;
  /** The diagnostics, errors or stack trace, and the files concerned. */
  details: string[];
}

/** A wrong verdict, or a failed round trip. */
export interface Failure extends Fault {
  id: string;
}

/** How the result differs from what the case expects, if it does. */
export function documentFault(expected: DocumentCase, { valid, errors }: ValidationResult) {
  if (valid && !expected.valid) return "an invalid document was accepted";
  if (!valid && expected.valid) return `a valid document was rejected (${errors[0]?.code})`;
  if (expected.line !== undefined && errors[0]?.line !== expected.line) {
    return `the first error is on line ${errors[0]?.line}, not ${expected.line}`;
  }
  return undefined;
}

export function describeErrors({ errors }: ValidationResult) {
  return errors.map(({ line, column, message, code }) => `${line}:${column}: ${message} [${code}]`);
}
