import { codePointAt, sequenceLength } from "../xml/utf8.js";
import { contains } from "./character-set.js";
import { CHARACTER, FORK, JUMP, type Program, type Run } from "./program.js";

/** The threads inside one run. All take the same characters, so each is known by when it came. */
class RunThreads {
  readonly run: Run;
  readonly exit: number;
  private arrivals: number[] = [];
  private oldest = 0;

  constructor(run: Run, exit: number) {
    this.run = run;
    this.exit = exit;
  }

  get isEmpty(): boolean {
    return this.oldest === this.arrivals.length;
  }

  enter(time: number): void {
    this.arrivals.push(time);
  }

  clear(): void {
    this.arrivals = [];
    this.oldest = 0;
  }

  /** Takes a character, and tells whether some thread may now leave. */
  advance(codePoint: number, time: number): boolean {
    const { set, min, max } = this.run;
    if (!contains(set, codePoint)) {
      this.clear();
      return false;
    }
    const { arrivals } = this;
    // Of the threads that have reached the minimum, the youngest can do all that the others can.
    while (
      this.oldest + 1 < arrivals.length &&
      time - arrivals[this.oldest + 1]! >= min
    ) {
      this.oldest++;
    }
    const count = time - arrivals[this.oldest]!;
    if (count === max) this.oldest++;
    if (this.oldest > 64 && this.oldest * 2 > arrivals.length) {
      arrivals.splice(0, this.oldest);
      this.oldest = 0;
    }
    return count >= min;
  }
}

/** Follows all paths through a program at once, so that each character is read once. */
export class Simulation {
  private readonly program: Program;
  private readonly runThreads: RunThreads[] = [];
  /** By original address: when it was last reached, and the earliest copy that then was. */
  private readonly reachedAt: Float64Array;
  private readonly earliestCopy: Int32Array;
  /** Counts characters across all matches, so that `reachedAt` never needs clearing. */
  private time = 0;
  private matchedAt = 0;
  private readonly pending: number[] = [];
  private readonly waiting: number[] = [];
  private readonly liveRuns: RunThreads[] = [];

  constructor(program: Program) {
    this.program = program;
    this.reachedAt = new Float64Array(program.operations.length);
    this.earliestCopy = new Int32Array(program.operations.length);
  }

  matches(bytes: Uint8Array, start: number, end: number): boolean {
    const { pending, waiting, liveRuns } = this;
    this.time++;
    pending.push(0);
    this.followPending();
    let index = start;
    while (index < end && waiting.length + liveRuns.length > 0) {
      this.advance(codePointAt(bytes, index));
      this.followPending();
      index += sequenceLength(bytes[index]!);
    }
    waiting.length = 0;
    while (liveRuns.length > 0) liveRuns.pop()!.clear();
    return index === end && this.matchedAt === this.time;
  }

  private advance(codePoint: number): void {
    const { pending, waiting, liveRuns } = this;
    const { operands, originals, sets } = this.program;
    this.time++;
    for (let index = liveRuns.length - 1; index >= 0; index--) {
      const threads = liveRuns[index]!;
      if (threads.advance(codePoint, this.time)) pending.push(threads.exit);
      if (!threads.isEmpty) continue;
      liveRuns[index] = liveRuns.at(-1)!;
      liveRuns.pop();
    }
    while (waiting.length > 0) {
      const address = waiting.pop()!;
      if (this.earliestCopy[originals[address]!] !== address) continue;
      if (contains(sets[operands[address]!]!, codePoint))
        pending.push(address + 1);
    }
  }

  /** Runs the pending addresses up to the instructions that need a character. */
  private followPending(): void {
    const { pending, reachedAt, earliestCopy, time } = this;
    const { operations, operands, originals, runs } = this.program;
    while (pending.length > 0) {
      const address = pending.pop()!;
      if (address === operations.length) {
        this.matchedAt = time;
        continue;
      }
      const original = originals[address]!;
      if (reachedAt[original] === time && earliestCopy[original]! <= address)
        continue;
      reachedAt[original] = time;
      earliestCopy[original] = address;
      const operation = operations[address];
      const operand = operands[address]!;
      if (operation === CHARACTER) this.waiting.push(address);
      else if (operation === FORK) pending.push(operand, address + 1);
      else if (operation === JUMP) pending.push(operand);
      else {
        const threads = (this.runThreads[operand] ??= new RunThreads(
          runs[operand]!,
          address + 1,
        ));
        if (threads.isEmpty) this.liveRuns.push(threads);
        threads.enter(time);
        if (threads.run.min === 0) pending.push(address + 1);
      }
    }
  }
}
