import type { HostVariable, XPathSource } from "../../xpath/static-context.js";
import type { Code } from "../code.js";
import type { Constants } from "../constants.js";

/**
 * A function of the `DynamicContext`, for an expression that `checkXPath` accepts. It gives the
 * effective boolean value, or the sequence itself, and may throw an `XPathError`. It must stand
 * where TypeScript knows its type: in the tables, or as the argument of a runtime function.
 */
export function emitXPath(
  source: XPathSource,
  _variables: readonly HostVariable[],
  _constants: Constants,
  _result: "boolean" | "sequence" = "boolean",
): Code {
  throw new Error(`xsdc cannot compile XPath yet: ${source.expression}`);
}
