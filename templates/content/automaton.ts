/**
 * A content model as a position automaton with counters. A position is the index of an element or
 * wildcard particle, in schema order; the state after a child is the position that it matched.
 * Names play no part here, so content models of one shape share one automaton.
 */
export interface Automaton {
  readonly start: AutomatonState;
  /** By position. */
  readonly states: readonly AutomatonState[];
}

export interface AutomatonState {
  /** The counters of the particles around the position, its own included, outermost first. */
  readonly counters: readonly Counter[];
  /** Whether the content may end here, once every counter has reached its minimum. */
  readonly final: boolean;
  readonly transitions: Transition | undefined;
}

/** Only bounds other than those of `?`, `*` and `+` need a counter. `max` may be `Infinity`. */
export interface Counter {
  readonly min: number;
  readonly max: number;
}

/**
 * A cell in a list of transitions, nearest particle first. Lists share their tails, which keeps a
 * sequence of optional particles linear in size.
 *
 * The outermost `keeps` counters carry over. The source's other counters must have reached their
 * minimum, and the target's other counters start at 1.
 */
export interface Transition {
  readonly position: number;
  readonly keeps: number;
  /** Whether the last kept counter goes up by one, for which it must be below its maximum. */
  readonly increments: boolean;
  readonly next: Transition | undefined;
}

/** Follows one element's children through a content model that one state and count cannot. */
export interface Matcher {
  /** Set for an `all` group, where one refused child explains no other. */
  readonly unordered?: boolean;
  /**
   * Takes a child that the terms at `positions` match. Returns the first of them that may come
   * next, having moved along all that may; or -1, having changed nothing.
   */
  step(positions: readonly number[]): number;
  /** The positions that may come next. */
  expected(): number[];
  /** Whether the content may end here. */
  complete(): boolean;
  /** Whether a position can take more than one child of an element. */
  repeats(position: number): boolean;
  /** Starts over, for another element of the same type. */
  reset(): void;
}

/**
 * A content model in the tables. A string is a packed automaton that the engine follows by itself:
 * each counter belongs to a single position, and no child can take two transitions that differ.
 * Any other model is a function that makes its matchers.
 */
export type ContentTable = string | (() => Matcher);
