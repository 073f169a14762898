import type { Diagnostics } from "../model/diagnostics.js";
import { analyzeXPath } from "./analysis.js";
import { XPathFault } from "./fault.js";
import type { HostVariable, XPathSource } from "./static-context.js";

/** How many characters are quoted on each side of a fault. */
const REACH = 60;

function describePlace(expression: string, offset: number): string {
  const before = Array.from(expression.slice(0, offset));
  const after = Array.from(expression.slice(offset));
  const start = before.length > REACH ? ["...", ...before.slice(-REACH)] : before;
  const end = after.length > REACH ? [...after.slice(0, REACH), "..."] : after;
  const excerpt = [...start, ...end].join("").replace(/\s+/g, " ");
  return `at character ${before.length + 1} of the XPath "${excerpt}"`;
}

/**
 * XPath Valid: reports the first static error of an expression. Type errors are left to the
 * evaluation, as Structures allows: a schema that has one is valid for some processors.
 */
export function checkXPath(
  source: XPathSource,
  variables: readonly HostVariable[],
  diagnostics: Diagnostics,
): void {
  const { expression, location } = source;
  try {
    const { types } = analyzeXPath(source, variables);
    const slash = [...types.keys()].find(({ kind }) => kind === "root");
    if (slash === undefined) return;
    const message = `a path that starts with "/" always fails, since the tree has no document node (start it with "." instead)`;
    const place = describePlace(expression, slash.offset);
    diagnostics.warning("XPDY0050", `${message}, ${place}`, location);
  } catch (error) {
    if (!(error instanceof XPathFault)) throw error;
    const place = describePlace(expression, error.offset);
    diagnostics.error(error.code, `${error.message}, ${place}`, location);
  }
}
