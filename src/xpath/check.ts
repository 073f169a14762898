import type { Diagnostics } from "../model/diagnostics.js";
import type { HostVariable, XPathSource } from "./static-context.js";

/**
 * XPath Valid: reports the static errors of an expression. It needs nothing of the schema, and
 * makes no type reachable, since only the built-in definitions are in scope (clause 2.2.5).
 */
export function checkXPath(
  source: XPathSource,
  _variables: readonly HostVariable[],
  diagnostics: Diagnostics,
): void {
  diagnostics.error("not-supported", "xsdc cannot compile XPath yet", source.location);
}
