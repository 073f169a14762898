import type { Chain, Particle } from "./particles.js";

/** One iteration of a particle. */
export interface Visit {
  readonly particle: Particle;
  readonly direction: "child" | "sibling";
  readonly iteration: number;
}

/** Follows the children of one element through the groups of its content model. */
export class Walk {
  /** From `planIterations`, for a model that looks ahead. */
  plan: readonly number[] | undefined = undefined;
  private taken = 0;
  /** Along the chain of the latest child. */
  private readonly visits: Visit[] = [];
  /** For the particles whose children may come between others: in an all group, or open content. */
  private totals: Map<Particle, number> | undefined = undefined;
  private latest: Particle | undefined = undefined;

  /** Moves to a child: the groups that this leaves, innermost first, and the particles it enters. */
  advance(chain: Chain): { left: Visit[]; entered: Visit[] } {
    const { visits } = this;
    const depth = this.plan?.[this.taken++] ?? this.nearestDepth(chain);
    const before = visits[depth];
    const left = this.leave(depth);
    for (let at = depth; at < chain.length; at++) {
      const particle = chain[at]!;
      const repeats = before?.particle === particle;
      let iteration = repeats ? before.iteration + 1 : 1;
      if (chain[at - 1]?.kind === "all" && at === chain.length - 1)
        iteration = this.count(particle);
      visits.push({
        particle,
        direction: repeats ? "sibling" : "child",
        iteration,
      });
    }
    this.latest = undefined;
    return { left, entered: visits.slice(depth) };
  }

  /** Takes a child that leaves the groups as they are. */
  interpose(particle: Particle): Visit {
    const direction = this.latest === particle ? "sibling" : "child";
    this.latest = particle;
    return { particle, direction, iteration: this.count(particle) };
  }

  /** Ends the groups from a depth inward. The last visit is the child's, which ended with it. */
  leave(depth: number): Visit[] {
    return this.visits.splice(depth).reverse().slice(1);
  }

  private count(particle: Particle): number {
    const totals = (this.totals ??= new Map<Particle, number>());
    const total = (totals.get(particle) ?? 0) + 1;
    totals.set(particle, total);
    return total;
  }

  /** Goes on within a group if it can, or else repeats the innermost particle that has room. */
  private nearestDepth(chain: Chain): number {
    const { visits } = this;
    let shared = 0;
    while (shared < chain.length && visits[shared]?.particle === chain[shared])
      shared++;
    if (shared === 0) return 0;
    const { kind } = chain[shared - 1]!;
    if (kind === "all") return shared;
    if (
      kind === "sequence" &&
      chain[shared]!.index > visits[shared]!.particle.index
    )
      return shared;
    for (let depth = shared - 1; depth >= 0; depth--)
      if (visits[depth]!.iteration < chain[depth]!.maxOccurs) return depth;
    // After a fault, or where particles compete: no group is made to repeat beyond its bound.
    return Math.min(shared, chain.length - 1);
  }
}
