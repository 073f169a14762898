import { contains } from "./character-set.js";
import { CHARACTER, FORK, JUMP } from "./program.js";
import { isAt, TEXT_START } from "./search-expression.js";
import {
  ANCHOR,
  FORK_AWAY,
  SAVE,
  type Searcher,
  type SearchProgram,
  type Slots,
} from "./search-program.js";

/** What a thread has saved, latest first. Threads share the part from before they forked. */
interface Saved {
  readonly slot: number;
  readonly index: number;
  readonly earlier: Saved | undefined;
}

/** Threads in order of preference. One that has saved nothing, not even its start, is doomed. */
class Threads {
  readonly addresses: number[] = [];
  readonly saved: (Saved | undefined)[] = [];
  length = 0;

  add(address: number, saved: Saved | undefined): void {
    this.addresses[this.length] = address;
    this.saved[this.length++] = saved;
  }
}

interface Match {
  readonly saved: Saved;
  readonly end: number;
  /** The addresses of the threads that were preferred at the end of the match, and came to nothing. */
  readonly doomed: readonly number[];
}

/** Follows all paths at once, in time linear in the text. It knows no back-references. */
export class PikeMachine implements Searcher {
  readonly groupCount: number;
  private readonly program: SearchProgram;
  private readonly isAnchored: boolean;
  /** By address. `time` counts steps across all searches, so this never needs clearing. */
  private readonly reachedAt: Float64Array;
  private time = 0;
  private current = new Threads();
  private next = new Threads();
  private readonly pending = new Threads();

  constructor(program: SearchProgram) {
    this.program = program;
    this.groupCount = program.groupCount;
    this.isAnchored =
      program.operations[0] === ANCHOR && program.operands[0] === TEXT_START;
    this.reachedAt = new Float64Array(program.operations.length + 1);
  }

  test(text: string): boolean {
    return this.search(text, 0, [], false) !== undefined;
  }

  *findAll(text: string): Iterable<Slots> {
    let match = this.search(text, 0, [], true);
    while (match !== undefined) {
      const slots = new Array<number>(2 * this.groupCount + 2).fill(-1);
      slots[1] = match.end;
      for (
        let saved: Saved | undefined = match.saved;
        saved;
        saved = saved.earlier
      ) {
        if (slots[saved.slot] === -1) slots[saved.slot] = saved.index;
      }
      yield slots;
      match = this.search(text, match.end, match.doomed, true);
    }
  }

  /**
   * The doomed threads of the search before run along, to keep others from their path. Otherwise
   * `a+b|a` would read a text of a's to its end once for each of them.
   */
  private search(
    text: string,
    start: number,
    doomed: readonly number[],
    wantsSlots: boolean,
  ): Match | undefined {
    const { operations, operands, sets } = this.program;
    let match: Match | undefined;
    this.time++;
    this.next.length = 0;
    for (const address of doomed)
      this.follow(address, undefined, text, start, false);
    for (let index = start; ;) {
      const mayStart = match === undefined && (index === 0 || !this.isAnchored);
      if (mayStart)
        this.follow(
          0,
          { slot: 0, index, earlier: undefined },
          text,
          index,
          wantsSlots,
        );
      const threads = this.next;
      // The doomed threads come first, so the last one tells whether there is any other.
      if (
        !mayStart &&
        (threads.length === 0 || !threads.saved[threads.length - 1])
      )
        return match;
      this.next = this.current;
      this.next.length = 0;
      this.current = threads;
      this.time++;
      const codePoint = text.codePointAt(index) ?? -1;
      const after = index + (codePoint > 0xffff ? 2 : 1);
      for (let thread = 0; thread < threads.length; thread++) {
        const address = threads.addresses[thread]!;
        const saved = threads.saved[thread];
        if (address === operations.length) {
          match = {
            saved: saved!,
            end: index,
            doomed: threads.addresses.slice(0, thread),
          };
          if (!wantsSlots) return match;
          break;
        }
        if (contains(sets[operands[address]!]!, codePoint)) {
          this.follow(address + 1, saved, text, after, wantsSlots);
        }
      }
      if (index === text.length) return match;
      index = after;
    }
  }

  /** Runs a thread up to the instructions that need a character, or to the match. */
  private follow(
    start: number,
    savedSoFar: Saved | undefined,
    text: string,
    index: number,
    wantsSlots: boolean,
  ): void {
    const { pending, reachedAt, time } = this;
    const { operations, operands } = this.program;
    pending.add(start, savedSoFar);
    while (pending.length > 0) {
      let address = pending.addresses[--pending.length]!;
      let saved = pending.saved[pending.length];
      while (reachedAt[address] !== time) {
        reachedAt[address] = time;
        if (
          address === operations.length ||
          operations[address] === CHARACTER
        ) {
          this.next.add(address, saved);
          break;
        }
        const operation = operations[address];
        const operand = operands[address++]!;
        if (operation === ANCHOR && !isAt(operand, text, index)) break;
        if (operation === FORK) pending.add(operand, saved);
        else if (operation === FORK_AWAY) pending.add(address, saved);
        else if (operation === SAVE && wantsSlots && saved)
          saved = { slot: operand, index, earlier: saved };
        if (operation === JUMP || operation === FORK_AWAY) address = operand;
      }
    }
  }
}
