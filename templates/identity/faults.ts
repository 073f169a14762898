import { excerpt, type Fault, quote } from "../engine/errors.js";
import type { Constraint } from "./constraints.js";

const CODE = "cvc-identity-constraint";

function describe({ category, name }: Constraint): string {
  return `${category === "unique" ? "unique constraint" : category} "${name}"`;
}

function valueFault(texts: readonly string[], predicate: string): Fault {
  const values = texts.map((text) => text.trim());
  const shown =
    values.length === 1
      ? quote(values[0]!)
      : `(${values.map(quote).join(", ")})`;
  return {
    code: CODE,
    message: `the value ${shown} ${predicate}`,
    found: excerpt(values.join(", ")),
  };
}

export function duplicateFault(
  constraint: Constraint,
  texts: readonly string[],
): Fault {
  return valueFault(
    texts,
    `is already taken: ${describe(constraint)} allows each value once`,
  );
}

export function danglingFault(
  keyref: Constraint,
  texts: readonly string[],
): Fault {
  const key = keyref.referencedKey;
  const reason =
    key === undefined
      ? "refers to a key that the schema lacks"
      : `must match exactly one value of ${describe(key)} in its scope`;
  return valueFault(texts, `of ${describe(keyref)} ${reason}`);
}

export function fieldFault(
  constraint: Constraint,
  field: string,
  predicate: string,
): Fault {
  return {
    code: CODE,
    message: `the field "${field}" of ${describe(constraint)} ${predicate}`,
  };
}
