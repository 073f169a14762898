// Thompson's construction: an expression becomes the instructions of a nondeterministic automaton.
import type { CharacterSet } from "./character-set.js";
import type { Expression, Repeat } from "./expression.js";

// Unless it says otherwise, an instruction goes on to the next. Past the last one is the match.
/** Takes one character of `sets[operand]`. */
export const CHARACTER = 0;
/** Takes as many characters as `runs[operand]` allows. */
const RUN = 1;
/** Goes on, and also to the address in its operand. */
export const FORK = 2;
/** Goes only to the address in its operand. */
export const JUMP = 3;

/** A repeat of one character class, which is counted instead of copied. */
export interface Run {
  readonly set: CharacterSet;
  readonly min: number;
  readonly max: number;
}

export interface Program {
  readonly operations: number[];
  readonly operands: number[];
  /**
   * For each instruction, its address in the first optional copy of a repeat, or else its own.
   * Of two with the same original, the earlier has more copies left and matches all that the later
   * does. Dropping the later keeps `(a+){1,9999}` as cheap as `(a+)+`.
   */
  readonly originals: number[];
  readonly sets: CharacterSet[];
  readonly runs: Run[];
}

/** The run that a repeat amounts to, unless a simple loop does as well. */
export function asRun({ item, min, max }: Repeat): Run | undefined {
  const isCounted = min > 1 || (max > 1 && max < Infinity);
  return isCounted && item.kind === "character"
    ? { set: item.set, min, max }
    : undefined;
}

function matchesEmpty(expression: Expression): boolean {
  switch (expression.kind) {
    case "character":
      return false;
    case "sequence":
      return expression.items.every(matchesEmpty);
    case "choice":
      return expression.items.some(matchesEmpty);
    case "repeat":
      return expression.min === 0 || matchesEmpty(expression.item);
  }
}

type Instructions = Pick<Program, "operations" | "operands">;

/** Makes the forks and jumps at `addresses` lead to the instruction that is added next. */
export function pointHere(
  { operations, operands }: Instructions,
  addresses: readonly number[],
): void {
  for (const address of addresses) operands[address] = operations.length;
}

/** `add` adds one instruction and gives its address. A fork goes on to the earlier item. */
export function addChoice<Item>(
  program: Instructions,
  items: readonly Item[],
  add: (operation: number) => number,
  addItem: (item: Item) => void,
): void {
  const exits = items.slice(0, -1).map((item) => {
    const fork = add(FORK);
    addItem(item);
    const exit = add(JUMP);
    pointHere(program, [fork]);
    return exit;
  });
  addItem(items.at(-1)!);
  pointHere(program, exits);
}

export function buildProgram(root: Expression, countsRuns: boolean): Program {
  const program: Program = {
    operations: [],
    operands: [],
    originals: [],
    sets: [],
    runs: [],
  };
  const { operations, operands, originals, sets, runs } = program;

  function add(operation: number, operand = 0): number {
    originals.push(operations.length);
    operands.push(operand);
    return operations.push(operation) - 1;
  }

  function addRepeat({ item, min, max }: Repeat): void {
    const required = min > 0 && matchesEmpty(item) ? 0 : min;
    let start = operations.length;
    for (let copy = 0; copy < required; copy++) {
      start = operations.length;
      addExpression(item);
    }
    if (max === Infinity && required > 0) {
      add(FORK, start);
      return;
    }
    const exits: number[] = [];
    for (let copy = max === Infinity ? 1 : max - required; copy > 0; copy--) {
      exits.push(add(FORK));
      addExpression(item);
    }
    const [first = 0, second] = exits;
    if (max === Infinity) add(JUMP, first);
    pointHere(program, exits);
    if (second === undefined) return;
    for (let address = first; address < operations.length; address++) {
      originals[address] = first + ((address - first) % (second - first));
    }
  }

  function addExpression(expression: Expression): void {
    if (expression.kind === "character")
      add(CHARACTER, sets.push(expression.set) - 1);
    else if (expression.kind === "repeat") {
      const run = countsRuns ? asRun(expression) : undefined;
      if (run === undefined) addRepeat(expression);
      else add(RUN, runs.push(run) - 1);
    } else if (expression.kind === "choice")
      addChoice(program, expression.items, add, addExpression);
    else for (const item of expression.items) addExpression(item);
  }

  addExpression(root);
  return program;
}
