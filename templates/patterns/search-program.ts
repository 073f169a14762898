// Programs for XPath's regular expressions. A pattern facet asks only whether some path through
// its program matches. Here the paths have an order of preference, and record where they have been.
import type { CharacterSet } from "./character-set.js";
import { PatternFault } from "./cursor.js";
import type { Repeat } from "./expression.js";
import { addChoice, CHARACTER, FORK, JUMP, pointHere } from "./program.js";
import type { SearchExpression, XPathNode } from "./search-expression.js";

// These come on top of CHARACTER, JUMP and FORK, which prefers to go on.
/** Like FORK, but prefers the address in its operand. */
export const FORK_AWAY = 4;
/** Goes on only at the place that its operand names. */
export const ANCHOR = 5;
/** Writes the position to the slot in its operand. Group n has the slots 2n and 2n + 1. */
export const SAVE = 6;
/** Takes again what the group in its operand took. */
export const BACK_REFERENCE = 7;
export const CASE_BLIND_REFERENCE = 8;
/** Notes where a turn of the loop in its operand starts. */
export const TURN_START = 9;
/** Skips the next instruction, which would repeat the loop, if the turn took nothing. */
export const TURN_END = 10;

export const MAX_INSTRUCTIONS = 1_000_000;

export interface SearchProgram {
  readonly operations: number[];
  readonly operands: number[];
  readonly sets: CharacterSet[];
  groupCount: number;
  loopCount: number;
}

/** The start and the end of the match, then of each group: -1 for a group that took no part. */
export type Slots = readonly number[];

export interface Searcher {
  readonly groupCount: number;
  test(text: string): boolean;
  /** The matches that do not overlap, from the left. The expression must not match "". */
  findAll(text: string): Iterable<Slots>;
}

/** Throws a `PatternFault` if the counts make the program too large. */
export function buildSearchProgram(
  root: SearchExpression,
  maxInstructions: number = MAX_INSTRUCTIONS,
): SearchProgram {
  const program: SearchProgram = {
    operations: [],
    operands: [],
    sets: [],
    groupCount: 0,
    loopCount: 0,
  };
  const { operations, operands, sets } = program;

  function add(operation: number, operand = 0): number {
    if (operations.length >= maxInstructions) {
      const message = `it has more than ${maxInstructions} parts when its counts are written out`;
      throw new PatternFault(message, 0, true);
    }
    operands.push(operand);
    return operations.push(operation) - 1;
  }

  function addLoop(item: SearchExpression, isGreedy: boolean): void {
    const start = operations.length;
    const loop = item.kind === "character" ? undefined : program.loopCount++;
    if (loop !== undefined) add(TURN_START, loop);
    addExpression(item);
    if (loop !== undefined) add(TURN_END, loop);
    add(isGreedy ? FORK_AWAY : FORK, start);
  }

  function addRepeat(
    { item, min, max }: Omit<Repeat<XPathNode>, "kind">,
    isGreedy: boolean,
  ): void {
    const copies = max === Infinity ? Math.max(min, 1) : max;
    // Its groups keep their numbers even if the item is never tried.
    const exits = copies === 0 ? [add(JUMP)] : [];
    if (copies === 0) addExpression(item);
    for (let copy = 1; copy <= copies; copy++) {
      if (copy > min) exits.push(add(isGreedy ? FORK : FORK_AWAY));
      if (copy === copies && max === Infinity) addLoop(item, isGreedy);
      else addExpression(item);
    }
    pointHere(program, exits);
  }

  function addExpression(expression: SearchExpression): void {
    switch (expression.kind) {
      case "character":
        add(CHARACTER, sets.push(expression.set) - 1);
        break;
      case "sequence":
        expression.items.forEach(addExpression);
        break;
      case "choice":
        addChoice(program, expression.items, add, addExpression);
        break;
      case "repeat":
      case "reluctant":
        addRepeat(expression, expression.kind === "repeat");
        break;
      case "anchor":
        add(ANCHOR, expression.place);
        break;
      case "group":
        program.groupCount = Math.max(program.groupCount, expression.group);
        add(SAVE, 2 * expression.group);
        addExpression(expression.item);
        add(SAVE, 2 * expression.group + 1);
        break;
      case "backReference":
        add(BACK_REFERENCE, expression.group);
        break;
      case "caseBlindReference":
        add(CASE_BLIND_REFERENCE, expression.group);
    }
  }

  addExpression(root);
  return program;
}
