// The limits that the scanner and the event reader both apply. Each ends the validation.
import type { Assessment } from "./assessment.js";

/**
 * The scanner matches the schema's own names without measuring them, so no name as short as one
 * of those is refused.
 */
export function checkNameLength(
  assessment: Assessment,
  length: number,
  offset: number,
): void {
  if (
    length > assessment.limits.maxNameLength &&
    length > assessment.names.longest
  )
    assessment.exceed("maxNameLength", "a name has # bytes", offset);
}

/** `offset` is that of the start tag. */
export function checkAttributeCount(
  assessment: Assessment,
  count: number,
  offset: number,
): void {
  if (count > assessment.limits.maxAttributes)
    assessment.exceed("maxAttributes", "an element has # attributes", offset);
}

/** Without an offset, the value is that of the innermost element. */
export function checkValueLength(
  assessment: Assessment,
  length: number,
  offset?: number,
): void {
  if (length > assessment.limits.maxValueLength)
    assessment.exceed("maxValueLength", "a value has # bytes", offset);
}
