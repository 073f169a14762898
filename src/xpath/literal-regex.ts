import { PatternFault } from "../../templates/patterns/cursor.js";
import { areFlags, SearchParser } from "../../templates/patterns/search-parser.js";
import { XPathFault } from "./fault.js";
import { signatureOf } from "./static-context.js";
import { type Expression, stringLiteralOf } from "./syntax.js";

export interface LiteralRegex {
  readonly pattern: string;
  readonly flags: string;
}

/** The regular expression that a call takes, if both it and its flags are string literals. */
export function literalRegexOf(call: Expression<"call">): LiteralRegex | undefined {
  const { parameters, takesRegex } = signatureOf(call);
  if (!takesRegex) return undefined;
  const given = call.arguments;
  const pattern = stringLiteralOf(given[1]);
  const flags = given.length === parameters.length ? stringLiteralOf(given.at(-1)) : "";
  return pattern === undefined || flags === undefined ? undefined : { pattern, flags };
}

/** The error that a call is sure to raise for its regular expression, if it is ever evaluated. */
export function regexFaultOf(call: Expression<"call">): XPathFault | undefined {
  const regex = literalRegexOf(call);
  if (regex === undefined) return undefined;
  const fault = (code: string, cause: string): XPathFault =>
    new XPathFault(code, `"${call.name.written}" always fails, since ${cause}`, call.offset);
  if (!areFlags(regex.flags)) return fault("FORX0001", "its flags may only be s, m, i and x");
  try {
    new SearchParser(regex.pattern, regex.flags).parse();
    return undefined;
  } catch (error) {
    if (!(error instanceof PatternFault)) throw error;
    return error.isLimit
      ? fault("XPDY0130", `its regular expression is past a limit (${error.message})`)
      : fault("FORX0002", `its regular expression is faulty (${error.message})`);
  }
}
