// The table holds the expression itself, so that its size does not depend on the counts in it:
//   the number of sets; for each, its length and the distances between its boundaries;
//   the nodes in prefix order, each as its index in `NODE_KINDS` and then
//     character: the index of its set
//     sequence, choice: the number of items
//     repeat: min, and max + 1 (0 for no bound)
import { unpackNumbers } from "../content/packing.js";
import { codePointAt, sequenceLength } from "../xml/utf8.js";
import { contains, readSets } from "./character-set.js";
import type { Expression } from "./expression.js";
import type { Pattern } from "./pattern.js";
import { asRun, buildProgram, type Run } from "./program.js";
import { Simulation } from "./simulation.js";

const NODE_KINDS = ["character", "sequence", "choice", "repeat"] as const;

function unpackExpression(table: string): Expression {
  const numbers = unpackNumbers(table);
  let index = 0;
  const next = (): number => numbers[index++]!;
  const sets = readSets(next);
  const node = (): Expression => {
    const kind = NODE_KINDS[next()]!;
    if (kind === "character") return { kind, set: sets[next()]! };
    if (kind !== "repeat")
      return { kind, items: Array.from({ length: next() }, node) };
    return { kind, min: next(), max: (next() || Infinity) - 1, item: node() };
  };
  return node();
}

/** Most large counts come as `.{1,4000}`, which needs no threads. */
function runPattern({ set, min, max }: Run): Pattern {
  const ascii = Uint8Array.from({ length: 0x80 }, (_, byte) =>
    Number(contains(set, byte)),
  );
  return (bytes, start, end) => {
    let count = 0;
    for (let index = start; index < end; count++) {
      const byte = bytes[index]!;
      if (
        byte < 0x80
          ? ascii[byte] === 0
          : !contains(set, codePointAt(bytes, index))
      )
        return false;
      index += sequenceLength(byte);
    }
    return count >= min && count <= max;
  };
}

function expressionPattern(expression: Expression): Pattern {
  const run = expression.kind === "repeat" ? asRun(expression) : undefined;
  if (run !== undefined) return runPattern(run);
  const simulation = new Simulation(buildProgram(expression, true));
  return (bytes, start, end) => simulation.matches(bytes, start, end);
}

/** A pattern whose deterministic automaton would be too large. */
export function nondeterministicPattern(table: string): Pattern {
  let pattern: Pattern | undefined;
  return (bytes, start, end) =>
    (pattern ??= expressionPattern(unpackExpression(table)))(bytes, start, end);
}
