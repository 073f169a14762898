import type { AssessmentOptions } from "../engine/assessment.js";

/** A value takes its name and its type from the declaration of the document element. */
export function requireDeclaredRoot({ type, mode }: AssessmentOptions): void {
  if (type !== undefined || mode === "lax")
    throw new RangeError(
      'the options type and mode: "lax" are for validating, not for parsing',
    );
}
