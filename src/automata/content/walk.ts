import type { Automaton } from "../../../templates/content/automaton.js";
import {
  advance,
  type Configurations,
  mayEnd,
  START,
} from "../../../templates/content/configurations.js";
import { type ContentModel, openPosition, withoutOpenContent } from "./content-model.js";

/** Where a content model is after some children: an immutable state, for searches. */
export interface Walk {
  /** Equal for walks through one model that have the same future. */
  readonly key: string;
  readonly complete: boolean;
  moves(): Moves;
}

export interface Moves {
  /** The positions that may come next; the later ones tend to lead towards the end. */
  readonly positions: ReadonlySet<number>;
  take(positions: readonly number[]): Walk;
}

function automatonWalk(automaton: Automaton, configurations: Configurations): Walk {
  return {
    key: JSON.stringify([...configurations]),
    complete: mayEnd(automaton, configurations),
    moves(): Moves {
      const reached = advance(automaton, configurations);
      return {
        positions: new Set(reached.keys()),
        take: (positions) =>
          automatonWalk(automaton, new Map(positions.map((at) => [at, reached.get(at)!]))),
      };
    },
  };
}

function allGroupWalk(model: ContentModel, counts: readonly number[], started: boolean): Walk {
  const { particles, expression } = model;
  const everywhere = [...particles.keys()];
  const lacking = everywhere.filter((at) => counts[at]! < particles[at]!.minOccurs);
  const take = (positions: readonly number[]): Walk => {
    const at = positions.find((position) => lacking.includes(position)) ?? positions[0]!;
    const matters = lacking.includes(at) || particles[at]!.maxOccurs < Infinity;
    return allGroupWalk(model, counts.with(at, counts[at]! + Number(matters)), true);
  };
  return {
    key: started ? counts.join() : "",
    complete: started ? lacking.length === 0 : expression.emptiable,
    moves(): Moves {
      const optional = everywhere.filter(
        (at) => counts[at]! >= particles[at]!.minOccurs && counts[at]! < particles[at]!.maxOccurs,
      );
      return { positions: new Set([...optional, ...lacking.toReversed()]), take };
    },
  };
}

/** `particle` is undefined once a suffix has begun. */
function openWalk(model: ContentModel, particle: Walk | undefined): Walk {
  const open = openPosition(model);
  const interleaves = model.openMode === "interleave";
  const complete = particle?.complete ?? true;
  return {
    key: particle?.key ?? "suffix",
    complete,
    moves(): Moves {
      const moves = particle?.moves();
      return {
        positions: new Set([
          ...(interleaves || complete ? [open] : []),
          ...(moves?.positions ?? []),
        ]),
        take(positions): Walk {
          if (!positions.includes(open)) return openWalk(model, moves!.take(positions));
          return openWalk(model, interleaves ? particle : undefined);
        },
      };
    },
  };
}

export function startWalk(model: ContentModel): Walk {
  if (model.openMode !== undefined) return openWalk(model, startWalk(withoutOpenContent(model)));
  if (model.automaton !== undefined)
    return automatonWalk(model.automaton, new Map([[START, true]]));
  return allGroupWalk(
    model,
    model.particles.map(() => 0),
    false,
  );
}

const KEY_LENGTH_OF_A_STATE = 1000;

/** How many states a search counts for a key. In nested counted groups, keys grow with each child. */
export function weightOf(key: string): number {
  return Math.ceil((key.length + 1) / KEY_LENGTH_OF_A_STATE);
}

/** The children that led a search to a state, last first. */
export interface Trail<Child> {
  readonly child: Child;
  readonly before: Trail<Child> | undefined;
}

export function childrenOf<Child>(trail: Trail<Child> | undefined): Child[] {
  const children: Child[] = [];
  for (let step = trail; step !== undefined; step = step.before) children.push(step.child);
  return children.reverse();
}
