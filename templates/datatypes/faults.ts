import { closestName, didYouMean } from "../xml/closest-name.js";
import type { ValueFault } from "./simple-type.js";

const LISTED_VALUES = 10;
const QUOTED_LENGTH = 80;

export function quote(text: string): string {
  return JSON.stringify(
    text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}...` : text,
  );
}

/** How a common mistake starts, and what to say of it. */
export type Hint = readonly [mistake: RegExp, advice: string];

/** The value is not in the lexical space. */
export function lexicalFault(
  description: string,
  example: string,
  ...hints: Hint[]
): ValueFault {
  return {
    code: "cvc-datatype-valid",
    explain(value) {
      const start = value.slice(0, QUOTED_LENGTH).trim();
      const hint = hints.find(([mistake]) => mistake.test(start));
      return `must be ${description}, such as ${quote(example)}${hint ? ` (${hint[1]})` : ""}`;
    },
  };
}

/** `unit` is in the singular. */
export function countOf(count: number, unit: string): string {
  return `${count} ${unit}${count === 1 ? "" : "s"}`;
}

export function enumerationFault(expected: readonly string[]): ValueFault {
  const explain = (): string => {
    if (expected.length === 0)
      return "cannot be valid, since its type permits no value";
    const listed = expected.slice(0, LISTED_VALUES).map(quote).join(", ");
    if (expected.length === 1) return `must be ${listed}`;
    const others = expected.length - LISTED_VALUES;
    return `must be one of ${listed}${others > 0 ? ` or ${countOf(others, "other")}` : ""}`;
  };
  return {
    code: "cvc-enumeration-valid",
    explain: (value) => explain() + didYouMean(closestName(value, expected)),
    expected,
  };
}

/** The code for a test that passed a limit, and so is neither true nor false. */
export const XPATH_LIMIT = "limit-xpath";
