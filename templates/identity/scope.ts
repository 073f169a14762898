import type { Frame } from "../engine/frame.js";
import type { Place } from "../engine/place.js";
import type { Constraint } from "./constraints.js";
import type { KeyPool } from "./key-pool.js";

/** An element that a keyref selected, and whose key has not been seen yet. */
export interface Reference {
  readonly keyref: Constraint;
  /** Keys are known by their numbers in a `KeyPool`. */
  readonly key: number;
  readonly texts: readonly (string | undefined)[] | undefined;
  readonly place: Place;
  readonly serial: number;
  /** It belongs to every scope around it that is no deeper than this. */
  readonly sharedDepth: number;
  reported: boolean;
}

/**
 * An open element whose declaration has a certain constraint. Scopes of one constraint may nest.
 * What a `.//` path selects for one of them, it selects for all those around it. Such a key is
 * called shared, and is stored once, so that deep nesting costs no more than shallow.
 */
export class Scope {
  readonly depth: number;
  readonly serial: number;
  readonly outer: Scope | undefined;
  isOpen = true;
  /** For a keyref: what must be found when the element ends. */
  pending: Reference[] | undefined = undefined;
  /** For a key that a keyref further up refers to: what the element adds to its node table. */
  published: number[] | undefined = undefined;

  private readonly outermost: Scope;
  /** Those of the outermost scope, and all shared keys, are marked in the pool instead. */
  private ownKeys: Set<number> | undefined = undefined;
  /** In the outermost scope, if keys of both kinds occur: the outermost owner of each own key. */
  private owners: (Scope | undefined)[] | undefined = undefined;

  constructor(frame: Frame, outer: Scope | undefined) {
    this.depth = frame.depth;
    this.serial = frame.serial;
    this.outer = outer;
    this.outermost = outer?.outermost ?? this;
  }

  defer(reference: Reference): void {
    (this.pending ??= []).push(reference);
  }

  has(pool: KeyPool, key: number): boolean {
    const { serial } = this;
    return (
      pool.ownSerials[key] === serial ||
      pool.sharedSerials[key]! >= serial ||
      this.ownKeys?.has(key) === true
    );
  }

  /** Adds a key to this scope alone. Returns whether it is new. */
  addOwn(pool: KeyPool, key: number, mayMeetShared: boolean): boolean {
    if (this.has(pool, key)) return false;
    this.published?.push(key);
    if (this.outer === undefined) pool.ownSerials[key] = this.serial;
    else (this.ownKeys ??= new Set()).add(key);
    if (mayMeetShared) {
      const owners = (this.outermost.owners ??= []);
      const owner = owners[key];
      if (!owner?.isOpen || owner.depth > this.depth) owners[key] = this;
    }
    return true;
  }

  /** Adds a key to this scope and all those around it. Returns whether it is new to them all. */
  addShared(pool: KeyPool, key: number): boolean {
    const { outermost } = this;
    const owner = outermost.owners?.[key];
    const isNew = pool.sharedSerials[key]! < outermost.serial;
    this.published?.push(key);
    pool.sharedSerials[key] = Math.max(pool.sharedSerials[key]!, this.serial);
    return isNew && !(owner?.isOpen && owner.depth <= this.depth);
  }
}
