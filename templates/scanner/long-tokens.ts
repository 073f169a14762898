// A token is too long if it does not end within its limit. The scanner is never shown more than
// that, so the outcome is the same however much of the input has arrived.
import { NEEDS_INPUT } from "./faults.js";
import type { Scanner } from "./scanner.js";

/** Room for the markup around a value of the greatest length. */
const MARKUP = 65_536;

export function longestToken({ assessment }: Scanner): number {
  return assessment.limits.maxValueLength + MARKUP;
}

/** Runs `scan` as if the input so far stopped at `stop`. Undefined if it needs more. */
export function scanUpTo<Result>(
  scanner: Scanner,
  stop: number,
  scan: (scanner: Scanner) => Result,
): Result | undefined {
  const { bytes, end, final } = scanner;
  const hidden = bytes[stop]!;
  bytes[(scanner.end = stop)] = 0;
  scanner.final = false;
  try {
    return scan(scanner);
  } catch (thrown) {
    if (thrown !== NEEDS_INPUT) throw thrown;
    return undefined;
  } finally {
    bytes[stop] = hidden;
    scanner.end = end;
    scanner.final = final;
  }
}
