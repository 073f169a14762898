// Clause 4 of cvc-identity-constraint: what the key-sequences in a scope must satisfy.
import type { Frame } from "../engine/frame.js";
import type { Observable } from "../engine/observer.js";
import type { Constraint } from "./constraints.js";
import { danglingFault, duplicateFault } from "./faults.js";
import { canonicalTexts } from "./key-bytes.js";
import { KeyPool } from "./key-pool.js";
import { NodeTables } from "./node-tables.js";
import { type Reference, Scope } from "./scope.js";
import type { Target } from "./target.js";

/** The keys and references of one document. */
export class KeyStore {
  // By constraint.
  /** The innermost open scope. */
  readonly scopes: (Scope | undefined)[];
  /** Present while a keyref that refers to it has an open scope. */
  private readonly nodeTables: (NodeTables | undefined)[];
  /** A keyref uses the pool of its key. */
  private readonly pools: (KeyPool | undefined)[];
  /** The number of keys that had a fault. Each may be what some references are for. */
  private readonly lost: number[] = [];
  private readonly assessment: Observable;
  private readonly constraints: readonly Constraint[];

  constructor(assessment: Observable, constraints: readonly Constraint[]) {
    this.assessment = assessment;
    this.constraints = constraints;
    this.pools = new Array<undefined>(constraints.length).fill(undefined);
    this.scopes = new Array<undefined>(constraints.length).fill(undefined);
    this.nodeTables = new Array<undefined>(constraints.length).fill(undefined);
  }

  open(frame: Frame, indexes: readonly number[]): void {
    const { constraints, scopes, nodeTables } = this;
    for (const index of indexes) {
      const key = constraints[index]!.referencedKey;
      const tables = nodeTables[key?.index ?? index];
      // Conflicts among the elements before this one must not be laid at the new scope's door.
      tables?.carryUp(frame);
      const scope = (scopes[index] = new Scope(frame, scopes[index]));
      if (key !== undefined)
        nodeTables[key.index] ??= this.createTables(key, frame);
      else if (tables !== undefined && tables.depth < frame.depth)
        scope.published = [];
    }
  }

  /** Takes a target whose fields all have values. */
  add(target: Target): void {
    const { constraint, sharedScope, ownScopes, ownScopeCount } = target;
    const pool = this.poolOf(constraint);
    const key = pool.intern(
      target.keys,
      target.starts,
      constraint.fields.length,
    );
    if (constraint.category === "keyref") {
      this.addReference(target, key);
      return;
    }
    let isNew = true;
    for (let index = 0; index < ownScopeCount; index++) {
      const scope = ownScopes[index]!;
      if (sharedScope !== undefined && scope.depth <= sharedScope.depth)
        continue;
      if (!scope.addOwn(pool, key, constraint.hasMixedSelector)) isNew = false;
    }
    if (sharedScope?.addShared(pool, key) === false || !isNew) {
      const { assessment } = this;
      const values = this.valuesOf(constraint, key, target.texts);
      // Several constraints may ask the same of one element.
      if (
        !assessment.causes.repeats(
          JSON.stringify([target.frame.serial, values]),
        )
      )
        assessment.report(
          assessment.placeOf(target.frame),
          duplicateFault(constraint, values),
        );
    }
  }

  /** Takes a target that has had an error. */
  lose({ index }: Constraint): void {
    this.lost[index] = (this.lost[index] ?? 0) + 1;
  }

  close(frame: Frame, indexes: readonly number[]): void {
    const { constraints, scopes, nodeTables } = this;
    for (const index of indexes) {
      const { published } = scopes[index]!;
      if (published === undefined) continue;
      const table = nodeTables[index]!.tableOf(frame);
      for (const key of published)
        if (!table.has(key)) table.set(key, undefined);
    }
    let dangling: Reference[] | undefined;
    for (const index of indexes) {
      const constraint = constraints[index]!;
      if (constraint.category === "keyref")
        this.resolve(constraint, frame, (dangling ??= []));
    }
    if (dangling !== undefined && dangling.length > 0)
      this.reportDangling(dangling, frame);
    for (const index of indexes) {
      const scope = scopes[index]!;
      scope.isOpen = false;
      scopes[index] = scope.outer;
      const key = constraints[index]!.referencedKey?.index ?? index;
      if (nodeTables[key]?.depth === frame.depth) nodeTables[key] = undefined;
      if (scopes[key] === undefined && nodeTables[key] === undefined) {
        this.pools[key]?.clear();
        if (this.lost.length > 0) this.lost[key] = 0;
      }
    }
  }

  private poolOf(constraint: Constraint): KeyPool {
    return (this.pools[(constraint.referencedKey ?? constraint).index] ??=
      new KeyPool());
  }

  private valuesOf(
    constraint: Constraint,
    key: number,
    texts: Reference["texts"],
  ): string[] {
    const sequence = this.poolOf(constraint).sequence(key);
    return canonicalTexts(sequence).map(
      (text, field) => texts?.[field] ?? text,
    );
  }

  /** Reports each missing value once, unless the keys that errors made unusable account for it. */
  private reportDangling(references: Reference[], { serial }: Frame): void {
    const { assessment } = this;
    const { causes } = assessment;
    /** By key. */
    const missing: Set<number>[] = [];
    const unexplained = references
      .sort((a, b) => a.serial - b.serial)
      .flatMap(({ keyref, key, texts, place }) => {
        const values = this.valuesOf(keyref, key, texts);
        const { index } = keyref.referencedKey ?? keyref;
        assessment.markFaulty(place);
        if (values.some((value) => causes.wasOverlooked(value))) return [];
        (missing[index] ??= new Set()).add(key);
        return { keyref, index, values, place };
      });
    for (const { keyref, index, values, place } of unexplained) {
      if (
        missing[index]!.size > (this.lost[index] ?? 0) &&
        !causes.repeats(JSON.stringify([-serial, index, values]))
      )
        assessment.report(place, danglingFault(keyref, values));
    }
  }

  private createTables(key: Constraint, frame: Frame): NodeTables {
    return new NodeTables(frame.depth, (dropped, dependents) => {
      // The next scope up may hold the key in its own right; and references must look again.
      const scope = this.scopes[key.index];
      if (scope?.has(this.poolOf(key), dropped)) scope.published?.push(dropped);
      for (const reference of dependents)
        this.scopes[reference.keyref.index]?.defer(reference);
    });
  }

  private addReference(target: Target, key: number): void {
    const { sharedScope, ownScopes } = target;
    let reference: Reference | undefined;
    if (
      sharedScope &&
      (sharedScope.outer || !this.holds(target.constraint, sharedScope, key))
    ) {
      sharedScope.defer((reference = this.createReference(target, key)));
    }
    for (let index = 0; index < target.ownScopeCount; index++) {
      const scope = ownScopes[index]!;
      if (this.holds(target.constraint, scope, key)) continue;
      scope.defer((reference ??= this.createReference(target, key)));
    }
  }

  private createReference(
    { constraint, frame, texts, sharedScope }: Target,
    key: number,
  ): Reference {
    return {
      keyref: constraint,
      key,
      texts,
      place: this.assessment.placeOf(frame),
      serial: frame.serial,
      sharedDepth: sharedScope?.depth ?? 0,
      reported: false,
    };
  }

  /** Whether the element of a keyref's scope has the key in its own right. */
  private holds(
    { referencedKey }: Constraint,
    { depth }: Scope,
    key: number,
  ): boolean {
    const scope = referencedKey && this.scopes[referencedKey.index];
    return (
      scope?.depth === depth && scope.has(this.poolOf(referencedKey!), key)
    );
  }

  private resolve(
    keyref: Constraint,
    frame: Frame,
    dangling: Reference[],
  ): void {
    const scope = this.scopes[keyref.index]!;
    const tables =
      keyref.referencedKey && this.nodeTables[keyref.referencedKey.index];
    const table = tables?.isEmpty === false ? tables.tableOf(frame) : undefined;
    for (const reference of scope.pending ?? []) {
      const { key } = reference;
      if (reference.reported) continue;
      if (table?.has(key)) {
        if (scope.outer === undefined || scope.depth > reference.sharedDepth)
          continue;
        // It holds further up unless the key meets a conflict. One reference stands for its equals.
        const dependents = table.get(key) ?? [];
        if (dependents.some((dependent) => dependent.keyref === keyref))
          continue;
        table.set(key, [...dependents, reference]);
      } else if (!this.holds(keyref, scope, key)) {
        reference.reported = true;
        dangling.push(reference);
      }
    }
  }
}
