/** The keys and indexes that lead from the root node to a value: `["value", "item", 2, "sku"]`. */
export type ValuePath = (string | number)[];

export interface SerializationError {
  /** The schema's rule, such as `cvc-pattern-valid`; `value-...` if the value has no XML form. */
  code: string;
  message: string;
  path: ValuePath;
}

/** A path as JavaScript would spell it: `value.item[2]["@id"]`. */
function printPath(path: ValuePath): string {
  const steps = path.map((step) =>
    typeof step === "string" && /^[\w$]+$/.test(step) ? `.${step}` : `[${JSON.stringify(step)}]`,
  );
  return steps.join("").replace(/^\./, "") || "the root";
}

/** The value cannot be written as a valid document. */
export class XmlSerializationError extends Error {
  override readonly name = "XmlSerializationError";
  readonly errors: SerializationError[];

  constructor(errors: SerializationError[]) {
    const [first] = errors;
    const more = errors.length > 1 ? ` (and ${errors.length - 1} more)` : "";
    super(first ? `at ${printPath(first.path)}: ${first.message}${more}` : "the value is invalid");
    this.errors = errors;
  }
}

/** Why a value has no XML form. Whoever catches it knows where the value stands. */
export class Refusal extends Error {
  readonly code: string;
  /** From the value in hand to the part at fault. */
  readonly steps: ValuePath;

  /** `predicate` ends a sentence whose subject is the part at fault: "must be a string". */
  constructor(code: string, predicate: string, ...steps: ValuePath) {
    super(predicate);
    this.code = code;
    this.steps = steps;
  }
}
