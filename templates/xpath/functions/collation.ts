// Functions and Operators, section 7.3.1.
import { XPathError } from "../error.js";

const CODEPOINT_COLLATION =
  "http://www.w3.org/2005/xpath-functions/collation/codepoint";

export function checkCollation(collation: string | undefined): void {
  if (collation === undefined || collation === CODEPOINT_COLLATION) return;
  throw new XPathError(
    "FOCH0002",
    `the only collation is "${CODEPOINT_COLLATION}"`,
  );
}

export function fnDefaultCollation(): string {
  return CODEPOINT_COLLATION;
}
