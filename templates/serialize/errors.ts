import type { ValuePath } from "../markup/refusal.js";

export interface SerializationError {
  /** The schema's rule, such as `cvc-pattern-valid`; `value-...` if the value has no XML form. */
  code: string;
  message: string;
  path: ValuePath;
}

/** A path as JavaScript would spell it: `value.item[2]["@id"]`. */
function printPath(path: ValuePath): string {
  const steps = path.map((step) =>
    typeof step === "string" && /^[\w$]+$/.test(step)
      ? `.${step}`
      : `[${JSON.stringify(step)}]`,
  );
  if (steps.length > 100) steps.splice(50, steps.length - 100, "…");
  return steps.join("").replace(/^\./, "") || "the root";
}

/** The value cannot be written as a valid document. */
export class XmlSerializationError extends Error {
  override readonly name = "XmlSerializationError";
  readonly errors: SerializationError[];

  constructor(errors: SerializationError[]) {
    const [first] = errors;
    const more = errors.length > 1 ? ` (and ${errors.length - 1} more)` : "";
    super(
      first
        ? `at ${printPath(first.path)}: ${first.message}${more}`
        : "the value is invalid",
    );
    this.errors = errors;
  }
}
