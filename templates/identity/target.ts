import type { Frame } from "../engine/frame.js";
import type { Constraint } from "./constraints.js";
import type { Scope } from "./scope.js";

export const SEVERAL = -1;

/** An open element that a selector chose, and the values that its fields have found so far. */
export class Target {
  readonly constraint: Constraint;
  readonly frame: Frame;
  /** The next open target of the same constraint. */
  readonly outer: Target | undefined;

  /** The innermost scope that chose it by a `.//` path, and with it all those further out. */
  sharedScope: Scope | undefined = undefined;
  /** The scopes that chose it by other paths. */
  readonly ownScopes: Scope[] = [];

  // By field.
  /** Identifies the node that it selected. */
  readonly nodes: (number | undefined)[];
  readonly keys: (string | undefined)[];
  readonly texts: string[];
  /** The serial of the element at which its `.//` paths found a node, or `SEVERAL`. */
  sharedSources: number[] | undefined = undefined;
  /** Set once a field has a fault or an invalid value: the target then causes no more errors. */
  isFaulty = false;

  constructor(constraint: Constraint, frame: Frame, outer: Target | undefined) {
    this.constraint = constraint;
    this.frame = frame;
    this.outer = outer;
    const { length } = constraint.fields;
    this.nodes = new Array<undefined>(length);
    this.keys = new Array<undefined>(length);
    this.texts = new Array<string>(length);
  }

  /** One string for the key-sequence, if every field has a value. */
  keySequence(): string | undefined {
    const { keys } = this;
    let sequence = keys[0];
    for (let field = 1; field < keys.length && sequence !== undefined; field++) {
      const key = keys[field];
      // No document holds this character, so no value's key does.
      sequence = key === undefined ? key : `${sequence}\ufffe${key}`;
    }
    return sequence;
  }
}
