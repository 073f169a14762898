import type { BindingTables } from "../binding/tables.js";
import type { ValidationOptions } from "../scanner/document-reader.js";
import type { Input } from "../scanner/transcoder.js";
import { safeParse } from "./parse.js";

interface Issue {
  /** Ends with the line and column. */
  readonly message: string;
  /** The steps to the place in the document: `["order", "item[3]", "@sku"]`. */
  readonly path?: readonly string[];
}

type Result<Value> =
  | { readonly value: Value; readonly issues?: undefined }
  | { readonly issues: readonly Issue[] };

/** A Standard Schema, version 1, that takes XML and gives the value of its root element. */
export interface StandardSchema<Value = unknown> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: "xsdc";
    readonly validate: (input: unknown) => Result<Value>;
    /** Never there: libraries infer from it. */
    readonly types?: { readonly input: Input; readonly output: Value };
  };
}

export function standardSchema(
  binding: BindingTables,
  root: string,
  options: Omit<ValidationOptions, "root"> = {},
): StandardSchema {
  function validate(input: unknown): Result<unknown> {
    if (!isInput(input))
      return { issues: [{ message: "expected XML as a string or bytes" }] };
    const result = safeParse(binding, input, { ...options, root });
    if (result.valid) return { value: result.root.value };
    const issues = result.errors.map(({ message, line, column, path }) => ({
      message: `${message} (line ${line}, column ${column})`,
      path: path.split("/").filter((step) => step !== ""),
    }));
    return { issues };
  }
  return { "~standard": { version: 1, vendor: "xsdc", validate } };
}

/** Bytes from another realm, such as a test runner's, are no `instanceof Uint8Array`. */
function isInput(input: unknown): input is Input {
  return (
    typeof input === "string" ||
    Object.prototype.toString.call(input) === "[object Uint8Array]"
  );
}
