import type { Diagnostics } from "../model/diagnostics.js";
import { analyzeXPath } from "./analysis.js";
import { XPathFault } from "./fault.js";
import { regexFaultOf } from "./literal-regex.js";
import { parameterType } from "./parameter-type.js";
import type { HostVariable, XPathSource } from "./static-context.js";
import type { Expression } from "./syntax.js";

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

/** The dynamic errors that parts of an expression raise whenever they are evaluated. */
function certainFaults(parts: readonly Expression[]): XPathFault[] {
  const faults = parts.flatMap((part) => (part.kind === "call" ? (regexFaultOf(part) ?? []) : []));
  const slash = parts.find(({ kind }) => kind === "root");
  const message = `a path that starts with "/" always fails, since the tree has no document node (start it with "." instead)`;
  return slash ? [new XPathFault("XPDY0050", message, slash.offset), ...faults] : faults;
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
  report(source, diagnostics, () =>
    certainFaults([
      ...analyzeXPath(source, variables, diagnostics.limits.maxExpressionDepth).types.keys(),
    ]),
  );
}

export function checkParameterType(source: XPathSource, diagnostics: Diagnostics): void {
  report(source, diagnostics, () => {
    parameterType(source);
    return [];
  });
}

/** `check` throws an error, and returns warnings. */
function report(source: XPathSource, diagnostics: Diagnostics, check: () => XPathFault[]): void {
  const { expression, location } = source;
  const describe = ({ message, offset }: XPathFault): string =>
    `${message}, ${describePlace(expression, offset)}`;
  try {
    for (const fault of check()) diagnostics.warning(fault.code, describe(fault), location);
  } catch (error) {
    if (!(error instanceof XPathFault)) throw error;
    diagnostics.error(error.code, describe(error), location);
  }
}
