import type { Matcher } from "./automaton.js";

/** Follows an `xs:all` in which a child can go to only one position. */
export class AllGroupMatcher implements Matcher {
  readonly unordered: boolean = true;
  protected readonly minimums: readonly number[];
  protected readonly maximums: readonly number[];
  private readonly optional: boolean;
  protected readonly counts: number[];
  protected empty = true;

  constructor(
    minimums: readonly number[],
    maximums: readonly number[],
    optional: boolean,
  ) {
    this.minimums = minimums;
    this.maximums = maximums;
    this.optional = optional;
    this.counts = new Array<number>(minimums.length).fill(0);
  }

  step(positions: readonly number[]): number {
    const { counts } = this;
    for (let index = 0; index < positions.length; index++) {
      const position = positions[index]!;
      if (counts[position]! < this.maximums[position]!) {
        counts[position]!++;
        this.empty = false;
        return position;
      }
    }
    return -1;
  }

  expected(): number[] {
    return this.maximums.flatMap((max, position) =>
      this.counts[position]! < max ? position : [],
    );
  }

  complete(): boolean {
    if (this.empty && this.optional) return true;
    const { counts, minimums } = this;
    for (let position = 0; position < counts.length; position++) {
      if (counts[position]! < minimums[position]!) return false;
    }
    return true;
  }

  repeats(position: number): boolean {
    return this.maximums[position]! > 1;
  }

  reset(): void {
    const { counts } = this;
    // A loop, since `fill` leaves the optimized code.
    for (let position = 0; position < counts.length; position++)
      counts[position] = 0;
    this.empty = true;
  }
}

/** An `xs:all`, from the bounds of each position. An optional group also takes no children. */
export function allGroup(
  minimums: readonly number[],
  maximums: readonly number[],
  optional: boolean,
): () => Matcher {
  return () => new AllGroupMatcher(minimums, maximums, optional);
}
