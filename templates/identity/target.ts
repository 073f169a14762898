import type { Frame } from "../engine/frame.js";
import type { Constraint } from "./constraints.js";
import { KeyBytes } from "./key-bytes.js";
import type { Scope } from "./scope.js";

export const NONE = -1;
export const SEVERAL = -2;

/**
 * An open element that a selector chose, and the values that its fields have found so far. Once
 * the element ends, the object serves another.
 */
export class Target {
  constraint: Constraint;
  frame: Frame;
  /** The next open target of the same constraint. */
  outer: Target | undefined = undefined;
  /** Set once a field has a fault or an invalid value: the target then causes no more errors. */
  isFaulty = false;

  /** The innermost scope that chose it by a `.//` path, and with it all those further out. */
  sharedScope: Scope | undefined = undefined;
  /** The first `ownScopeCount` are the scopes that chose it by other paths. */
  readonly ownScopes: Scope[] = [];
  ownScopeCount = 0;

  readonly keys: KeyBytes = new KeyBytes();
  // By field.
  /** Where its key starts in `keys`, or `NONE`. */
  readonly starts: number[] = [];
  /** Identifies the node that it selected, or is `NONE`. */
  readonly nodes: number[] = [];
  /** The serial of the element at which its `.//` paths found a node, or `SEVERAL`. */
  sharedSources: number[] | undefined = undefined;
  /** For messages: the values that their keys do not spell. */
  texts: (string | undefined)[] | undefined = undefined;

  constructor(constraint: Constraint, frame: Frame) {
    this.constraint = constraint;
    this.frame = frame;
  }

  reset(constraint: Constraint, frame: Frame, outer: Target | undefined): void {
    this.constraint = constraint;
    this.frame = frame;
    this.outer = outer;
    this.isFaulty = false;
    this.sharedScope = this.sharedSources = this.texts = undefined;
    this.ownScopeCount = this.keys.length = 0;
    for (let field = 0; field < constraint.fields.length; field++) {
      this.starts[field] = this.nodes[field] = NONE;
    }
  }

  addScope(scope: Scope, isShared: boolean): void {
    if (isShared) {
      if (scope.depth > (this.sharedScope?.depth ?? 0))
        this.sharedScope = scope;
      return;
    }
    const { ownScopes, ownScopeCount } = this;
    for (let index = 0; index < ownScopeCount; index++)
      if (ownScopes[index] === scope) return;
    ownScopes[this.ownScopeCount++] = scope;
  }

  /** The first field without a value, or `NONE`. */
  missingField(): number {
    for (let field = 0; field < this.constraint.fields.length; field++) {
      if (this.starts[field] === NONE) return field;
    }
    return NONE;
  }
}
