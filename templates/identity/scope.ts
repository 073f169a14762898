import type { Frame } from "../engine/frame.js";
import type { Place } from "../engine/place.js";
import type { Constraint } from "./constraints.js";

/** An element that a keyref selected, and whose key has not been seen yet. */
export interface Reference {
  readonly keyref: Constraint;
  readonly key: string;
  readonly texts: readonly string[];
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
  published: string[] | undefined = undefined;

  private readonly outermost: Scope;
  private ownKeys: Set<string> | undefined = undefined;
  /** In the outermost scope: for each shared key, the serial of its innermost scope. */
  private sharedKeys: Map<string, number> | undefined = undefined;
  /** In the outermost scope, if keys of both kinds occur: the outermost owner of each own key. */
  private owners: Map<string, Scope> | undefined = undefined;

  constructor(frame: Frame, outer: Scope | undefined) {
    this.depth = frame.depth;
    this.serial = frame.serial;
    this.outer = outer;
    this.outermost = outer?.outermost ?? this;
  }

  defer(reference: Reference): void {
    (this.pending ??= []).push(reference);
  }

  has(key: string): boolean {
    return (
      this.ownKeys?.has(key) === true || (this.outermost.sharedKeys?.get(key) ?? 0) >= this.serial
    );
  }

  /** Adds a key to this scope alone. Returns whether it is new. */
  addOwn(key: string, mayMeetShared: boolean): boolean {
    this.published?.push(key);
    if (mayMeetShared) {
      if (this.has(key)) return false;
      const owners = (this.outermost.owners ??= new Map<string, Scope>());
      const owner = owners.get(key);
      if (!owner?.isOpen || owner.depth > this.depth) owners.set(key, this);
    }
    const keys = (this.ownKeys ??= new Set());
    return keys.size < keys.add(key).size;
  }

  /** Adds a key to this scope and all those around it. Returns whether it is new to them all. */
  addShared(key: string): boolean {
    this.published?.push(key);
    const keys = (this.outermost.sharedKeys ??= new Map<string, number>());
    const owner = this.outermost.owners?.get(key);
    const isNew = keys.size < keys.set(key, this.serial).size;
    return isNew && !(owner?.isOpen && owner.depth <= this.depth);
  }
}
