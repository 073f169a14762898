import { PatternFault } from "../../../templates/patterns/cursor.js";
import { areFlags, SearchParser } from "../../../templates/patterns/search-parser.js";
import { nondeterministicTable } from "../../automata/patterns/tables.js";
import { type Code, pureCall } from "../code.js";
import type { Constants } from "../constants.js";

/**
 * A constant that holds the expression parsed. Undefined for a faulty one, which takes the way of
 * computed expressions: its error is dynamic, and arises only if the call is evaluated.
 */
export function literalRegex(
  pattern: string,
  flags: string,
  constants: Constants,
): Code | undefined {
  if (!areFlags(flags)) return undefined;
  try {
    const parser = new SearchParser(pattern, flags);
    const table = nondeterministicTable(parser.parse());
    const constructor = parser.hasBackReference ? "backtrackingRegex" : "linearRegex";
    return constants.declare("regex", pureCall(constructor, table));
  } catch (error) {
    if (error instanceof PatternFault) return undefined;
    throw error;
  }
}
