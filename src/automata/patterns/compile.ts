import { Cursor, PatternFault } from "../../../templates/patterns/cursor.js";
import type { Expression, Repeat } from "../../../templates/patterns/expression.js";
import { PatternParser } from "../../../templates/patterns/parser.js";
import { asRun, buildProgram } from "../../../templates/patterns/program.js";
import { ALLOWED_IN_1_1, type Diagnostics } from "../../model/diagnostics.js";
import { howToRaise } from "../../model/limits.js";
import type { XsdVersion } from "../../model/schema.js";
import type { Literal } from "../../model/source.js";
import { buildAlphabet } from "./alphabet.js";
import { determinize } from "./determinize.js";
import { minimize } from "./minimize.js";
import { deterministicTable, nondeterministicTable } from "./tables.js";

/** A runtime function, and the argument from which it makes a `Pattern`. */
export interface CompiledPattern {
  readonly constructor: "deterministicPattern" | "nondeterministicPattern";
  readonly table: string;
}

/** A pattern that its counts enlarge by more nodes than this keeps them, and a small table. */
const MAX_UNROLLING = 600;
const MAX_CACHED = 4096;

const cache = new Map<string, CompiledPattern | undefined>();

function size(expression: Expression, copies: (repeat: Repeat) => number): number {
  if (expression.kind === "character") return 1;
  if (expression.kind !== "repeat") {
    return expression.items.reduce((sum, item) => sum + size(item, copies), 1);
  }
  const count = copies(expression);
  return count === 0 ? 1 : 1 + count * size(expression.item, copies);
}

function unrolledCopies({ min, max }: Repeat): number {
  return max === Infinity ? Math.max(min, 1) : max;
}

/** Its nodes, once its repeated groups are written out. */
function expandedSize(expression: Expression): number {
  return size(expression, (repeat) => (asRun(repeat) ? 1 : unrolledCopies(repeat)));
}

function parse(cursor: Cursor, xsdVersion: XsdVersion): Expression | PatternFault {
  try {
    return new PatternParser(cursor, xsdVersion).parse();
  } catch (error) {
    if (error instanceof PatternFault) return error;
    throw error;
  }
}

function compileExpression(expression: Expression): CompiledPattern {
  if (size(expression, unrolledCopies) - size(expression, () => 1) <= MAX_UNROLLING) {
    const program = buildProgram(expression, false);
    const alphabet = buildAlphabet(program.sets);
    const states = determinize(program, alphabet);
    if (states !== undefined) {
      const table = deterministicTable(minimize(states), alphabet);
      return { constructor: "deterministicPattern", table };
    }
  }
  return { constructor: "nondeterministicPattern", table: nondeterministicTable(expression) };
}

function compileAlternatives(
  alternatives: readonly string[],
  xsdVersion: XsdVersion,
): CompiledPattern | undefined {
  const items: Expression[] = [];
  for (const alternative of alternatives) {
    const item = parse(new Cursor(alternative, Infinity), xsdVersion);
    if (item instanceof PatternFault) return undefined;
    items.push(item);
  }
  return compileExpression(items.length === 1 ? items[0]! : { kind: "choice", items });
}

/**
 * The automaton that matches what any of one or more alternatives matches. Undefined if one of
 * them has a fault that is not tolerable. It knows no limits: those are for `checkPattern`.
 */
export function compilePattern(
  alternatives: readonly string[],
  xsdVersion: XsdVersion,
): CompiledPattern | undefined {
  const key = JSON.stringify([xsdVersion, alternatives]);
  if (!cache.has(key)) {
    if (cache.size === MAX_CACHED) cache.clear();
    cache.set(key, compileAlternatives(alternatives, xsdVersion));
  }
  return cache.get(key);
}

function isValidIn11(pattern: string): boolean {
  const cursor = new Cursor(pattern);
  return !(parse(cursor, "1.1") instanceof PatternFault) && cursor.tolerated.length === 0;
}

/** Reports faults of syntax and size, without building an automaton. False if none can be built. */
export function checkPattern(
  { lexicalForm, location }: Literal,
  xsdVersion: XsdVersion,
  diagnostics: Diagnostics,
): boolean {
  const { maxExpressionDepth, maxPatternSize } = diagnostics.limits;
  const shown = lexicalForm.replace(/^(.{80}).+/su, "$1...").replace(/[\t\n\r]/g, " ");
  let hint: string | undefined;
  const describe = ({ position, message }: PatternFault): string =>
    `in the pattern "${shown}", at character ${position}: ${message}` +
    (hint ??= xsdVersion === "1.0" && isValidIn11(lexicalForm) ? ALLOWED_IN_1_1 : "");
  const cursor = new Cursor(lexicalForm, maxExpressionDepth);
  const expression = parse(cursor, xsdVersion);
  for (const fault of cursor.warnings) {
    diagnostics.warning("src-pattern-value", describe(fault), location);
  }
  for (const fault of cursor.tolerated) {
    diagnostics.tolerable("src-pattern-value", describe(fault), location);
  }
  if (expression instanceof PatternFault) {
    if (expression.isLimit) {
      const message = describe(expression) + howToRaise("maxExpressionDepth");
      diagnostics.error("limit-pattern-nesting", message, location);
    } else diagnostics.error("src-pattern-value", describe(expression), location);
    return false;
  }
  if (expandedSize(expression) <= maxPatternSize) return true;
  diagnostics.error(
    "limit-pattern-size",
    `the pattern "${shown}" has more than ${maxPatternSize} parts when its repeated groups are ` +
      `written out: lower their counts, or use "+" with a maxLength facet${howToRaise("maxPatternSize")}`,
    location,
  );
  return false;
}
