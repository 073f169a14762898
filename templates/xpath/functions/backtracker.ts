import { spend } from "../steps.js";
import { contains } from "../../patterns/character-set.js";
import { CHARACTER, FORK, JUMP } from "../../patterns/program.js";
import { isAt } from "../../patterns/search-expression.js";
import {
  ANCHOR,
  BACK_REFERENCE,
  FORK_AWAY,
  SAVE,
  type Searcher,
  type SearchProgram,
  type Slots,
  TURN_END,
  TURN_START,
} from "../../patterns/search-program.js";

/** In steps of the XPath: a move may leave a place to come back to, which takes memory. */
const MOVE_STEPS = 4;

function width(codePoint: number): number {
  return codePoint > 0xffff ? 2 : 1;
}

function areCaseVariants(first: number, second: number): boolean {
  const [a, b] = [String.fromCodePoint(first), String.fromCodePoint(second)];
  return (
    a.toLowerCase() === b.toLowerCase() || a.toUpperCase() === b.toUpperCase()
  );
}

/** Tries one path after another, as back-references demand. */
export class Backtracker implements Searcher {
  readonly groupCount: number;
  private readonly program: SearchProgram;

  constructor(program: SearchProgram) {
    this.program = program;
    this.groupCount = program.groupCount;
  }

  test(text: string): boolean {
    return this.findAll(text).next().done !== true;
  }

  *findAll(text: string): Generator<Slots> {
    const slotCount = 2 * this.groupCount + 2;
    // After the slots of the groups, one for each loop. A failed attempt leaves all as they were.
    const slots = new Array<number>(slotCount + this.program.loopCount).fill(
      -1,
    );
    for (let start = 0; start <= text.length;) {
      const end = this.attempt(text, start, slots);
      if (end < 0) {
        start += width(text.codePointAt(start) ?? 0);
        continue;
      }
      yield [start, end, ...slots.slice(2, slotCount)];
      spend(slots.length);
      slots.fill(-1);
      start = end;
    }
  }

  /** The end of the preferred match from `start`, or -1. */
  private attempt(text: string, start: number, slots: number[]): number {
    const { operations, operands, sets } = this.program;
    const firstLoop = 2 * this.groupCount + 2;
    // Pairs: an address and a position to go back to, or a slot's complement and its former value.
    const trail = [0, start];
    while (trail.length > 0) {
      let index = trail.pop()!;
      let address = trail.pop()!;
      if (address < 0) {
        slots[~address] = index;
        continue;
      }
      while (index >= 0) {
        if (address === operations.length) return index;
        spend(MOVE_STEPS);
        const operation = operations[address];
        const operand = operands[address++]!;
        if (operation === CHARACTER) {
          const codePoint = text.codePointAt(index) ?? -1;
          index = contains(sets[operand]!, codePoint)
            ? index + width(codePoint)
            : -1;
        } else if (operation === FORK) trail.push(operand, index);
        else if (operation === FORK_AWAY || operation === JUMP) {
          if (operation === FORK_AWAY) trail.push(address, index);
          address = operand;
        } else if (operation === SAVE || operation === TURN_START) {
          const slot = operation === SAVE ? operand : firstLoop + operand;
          trail.push(~slot, slots[slot]!);
          slots[slot] = index;
        } else if (operation === TURN_END) {
          if (slots[firstLoop + operand] === index) address++;
        } else if (operation === ANCHOR) {
          if (!isAt(operand, text, index)) index = -1;
        } else
          index = this.takeAgain(
            text,
            index,
            slots,
            operand,
            operation !== BACK_REFERENCE,
          );
      }
    }
    return -1;
  }

  /** The position after a back-reference, or -1. */
  private takeAgain(
    text: string,
    index: number,
    slots: Slots,
    group: number,
    isCaseBlind: boolean,
  ): number {
    for (
      let taken = slots[2 * group]!;
      taken < slots[2 * group + 1]!;
      spend(1)
    ) {
      const wanted = text.codePointAt(taken)!;
      const found = text.codePointAt(index);
      if (found === undefined) return -1;
      if (found !== wanted && !(isCaseBlind && areCaseVariants(found, wanted)))
        return -1;
      taken += width(wanted);
      index += width(found);
    }
    return index;
  }
}
