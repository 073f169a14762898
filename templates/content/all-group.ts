import type { Matcher } from "./automaton.js";

class AllGroupMatcher implements Matcher {
  private readonly minimums: readonly number[];
  private readonly maximums: readonly number[];
  private readonly optional: boolean;
  private readonly counts: Float64Array;
  private empty = true;

  constructor(minimums: readonly number[], maximums: readonly number[], optional: boolean) {
    this.minimums = minimums;
    this.maximums = maximums;
    this.optional = optional;
    this.counts = new Float64Array(minimums.length);
  }

  step(positions: readonly number[]): number {
    const { counts } = this;
    let taken = -1;
    for (let index = 0; index < positions.length; index++) {
      const position = positions[index]!;
      // Several positions match only in an ambiguous group: one that lacks a child goes first.
      if (counts[position]! < this.minimums[position]!) {
        taken = position;
        break;
      }
      if (taken < 0 && counts[position]! < this.maximums[position]!) taken = position;
    }
    if (taken >= 0) {
      counts[taken]!++;
      this.empty = false;
    }
    return taken;
  }

  expected(): number[] {
    return this.maximums.flatMap((max, position) => (this.counts[position]! < max ? position : []));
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
    this.counts.fill(0);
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
