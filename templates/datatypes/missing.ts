import { restrict } from "./restriction.js";
import type { SimpleType, ValueFault } from "./simple-type.js";

/** Stands in for a type that needs a `component` that the schema lacks. No value is valid. */
export function missingType({
  component,
}: {
  readonly component: string;
}): SimpleType {
  const fault: ValueFault = {
    code: "src-resolve",
    explain: () => `cannot be checked, since the schema lacks the ${component}`,
  };
  return restrict(
    {},
    { check: () => fault, key: (text) => `?${text}`, whiteSpace: "preserve" },
  );
}
