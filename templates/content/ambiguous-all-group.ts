import { AllGroupMatcher } from "./all-group.js";
import type { Matcher } from "./automaton.js";

/** The children so far that match the same positions, and how many of them each one holds. */
type Holdings = Map<number, number>;

/** How a position is reached: one of `children` moves there, and leaves room at `from`. */
interface Move {
  readonly children: Holdings;
  readonly from: number;
}

/**
 * Assigns children to positions as a bipartite matching: earlier children move aside where a later
 * one needs their place. Each step fills a position that is short of its minimum if any chain of
 * moves can, so the counts meet the minimums whenever some assignment does.
 */
class AmbiguousAllGroupMatcher extends AllGroupMatcher {
  private readonly holdings = new Map<string, Holdings>();

  override step(positions: readonly number[]): number {
    const routes = this.routesFrom(positions);
    const reached = [...routes.keys()];
    let position =
      reached.find((at) => this.counts[at]! < this.minimums[at]!) ??
      reached.find((at) => this.hasRoom(at));
    if (position === undefined) return -1;
    this.counts[position]!++;
    this.empty = false;
    for (
      let move = routes.get(position);
      move !== undefined;
      move = routes.get(position)
    ) {
      move.children.set(position, move.children.get(position)! + 1);
      position = move.from;
      move.children.set(position, move.children.get(position)! - 1);
    }

    const key = positions.join();
    const children =
      this.holdings.get(key) ?? new Map(positions.map((at) => [at, 0]));
    this.holdings.set(key, children.set(position, children.get(position)! + 1));
    return position;
  }

  override expected(): number[] {
    return [...this.counts.keys()].filter((position) =>
      [...this.routesFrom([position]).keys()].some((at) => this.hasRoom(at)),
    );
  }

  override reset(): void {
    super.reset();
    this.holdings.clear();
  }

  private hasRoom(position: number): boolean {
    return this.counts[position]! < this.maximums[position]!;
  }

  /** The positions whose count a child at one of `positions` can raise, by fewest moves first. */
  private routesFrom(
    positions: readonly number[],
  ): Map<number, Move | undefined> {
    const routes = new Map<number, Move | undefined>(
      positions.map((at) => [at, undefined]),
    );
    for (const from of routes.keys()) {
      for (const children of this.holdings.values()) {
        if (!children.get(from)) continue;
        for (const to of children.keys())
          if (!routes.has(to)) routes.set(to, { children, from });
      }
    }
    return routes;
  }
}

/** An `xs:all` in which some children match several positions. It takes what `allGroup` takes. */
export function ambiguousAllGroup(
  minimums: readonly number[],
  maximums: readonly number[],
  optional: boolean,
): () => Matcher {
  return () => new AmbiguousAllGroupMatcher(minimums, maximums, optional);
}
