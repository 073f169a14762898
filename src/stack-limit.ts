import { SchemaError } from "./model/diagnostics.js";

/** A user may raise the depth limits past what the stack holds, and prettier needs more of it than we do. */
export async function withinStack<Result>(
  uri: () => string | undefined,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof RangeError && error.message.includes("call stack"))) throw error;
    const message =
      "the schema nests too deeply for the call stack: lower maxSchemaDepth and " +
      "maxExpressionDepth to find the place, or run node with a larger --stack-size";
    const location = { uri: uri() ?? "", line: 1, column: 1 };
    const fault = new SchemaError([
      { severity: "error", code: "limit-stack", message, ...location },
    ]);
    throw Object.assign(fault, { cause: error });
  }
}
