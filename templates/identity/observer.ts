import type { SimpleType } from "../datatypes/simple-type.js";
import type { ValueConstraint } from "../engine/components.js";
import type { Frame } from "../engine/frame.js";
import type { Extension, Observable, Observer } from "../engine/observer.js";
import {
  type Candidates,
  type Constraint,
  ConstraintIndex,
  type ConstraintRow,
} from "./constraints.js";
import { FieldReader } from "./fields.js";
import { KeyStore } from "./key-store.js";
import { contextDepth } from "./paths.js";
import type { Scope } from "./scope.js";
import { Target } from "./target.js";

/** Follows selectors and fields through one document. */
class IdentityObserver implements Observer {
  private readonly index: ConstraintIndex;
  private readonly store: KeyStore;
  private readonly fields: FieldReader;
  /** All open targets, outermost first. */
  private readonly targets: Target[] = [];
  /** By constraint. */
  private readonly innermostTargets: (Target | undefined)[];
  /** The greatest depth that a path from an open scope or target can lead to. */
  private horizon = 0;
  /** Pairs: the depth of an element that moved the horizon, and where it was before. */
  private readonly outerHorizons: number[] = [0, 0];

  constructor(assessment: Observable, index: ConstraintIndex) {
    this.index = index;
    this.store = new KeyStore(assessment, index.constraints);
    this.fields = new FieldReader(assessment, index);
    this.innermostTargets = new Array<undefined>(index.constraints.length).fill(undefined);
  }

  start(frame: Frame): void {
    // Skipped elements are neither selected nor the value of a field.
    if (frame.type.index < 0) return;
    const { index, targets, fields } = this;
    const firstTarget = targets.length;
    const indexes = frame.declaration?.identityConstraints;
    if (indexes !== undefined) this.openScopes(frame, indexes);

    const candidates = index.byLocalName.get(frame.local);
    if (candidates !== undefined) this.matchSelectors(candidates, frame);
    this.matchSelectors(index.forAnyName, frame);

    fields.startElement();
    for (let at = firstTarget; at < targets.length; at++) {
      const target = targets[at]!;
      for (const path of target.constraint.localFields) fields.read(path, target, frame);
    }
    if (candidates !== undefined) this.matchFields(candidates, frame);
    this.matchFields(index.forAnyName, frame);
    if (this.horizon > frame.depth) frame.observesChildren = true;
  }

  text(): void {}

  end(frame: Frame, type: SimpleType | undefined, supplied: ValueConstraint | undefined): void {
    if (frame.type.index < 0) return;
    const { targets, outerHorizons } = this;
    this.fields.endElement(frame, type, supplied);
    while (targets.length > 0 && targets[targets.length - 1]!.frame === frame) {
      this.finish(targets.pop()!);
    }
    const indexes = frame.declaration?.identityConstraints;
    if (indexes !== undefined) this.store.close(frame, indexes);
    while (outerHorizons[outerHorizons.length - 2] === frame.depth) {
      this.horizon = outerHorizons.pop()!;
      outerHorizons.pop();
    }
  }

  private openScopes(frame: Frame, indexes: readonly number[]): void {
    this.store.open(frame, indexes);
    for (const index of indexes) {
      const constraint = this.index.constraints[index]!;
      this.lookAhead(frame, constraint.selectorReach);
      if (constraint.selectsSelf) this.select(constraint, frame, this.store.scopes[index]!, false);
    }
  }

  private lookAhead({ depth }: Frame, reach: number): void {
    if (reach === 0 || depth + reach <= this.horizon) return;
    this.outerHorizons.push(depth, this.horizon);
    this.horizon = depth + reach;
  }

  private matchSelectors({ selectors }: Candidates, frame: Frame): void {
    for (const { constraint, path } of selectors) {
      let scope = this.store.scopes[constraint.index];
      if (scope === undefined) continue;
      const depth = contextDepth(path, frame);
      if (depth === 0) continue;
      while (scope !== undefined && scope.depth > depth) scope = scope.outer;
      if (scope !== undefined && (path.descendants || scope.depth === depth)) {
        this.select(constraint, frame, scope, path.descendants);
      }
    }
  }

  private select(constraint: Constraint, frame: Frame, scope: Scope, isShared: boolean): void {
    let target = this.innermostTargets[constraint.index];
    if (target?.frame !== frame) {
      target = this.innermostTargets[constraint.index] = new Target(constraint, frame, target);
      this.targets.push(target);
      this.lookAhead(frame, constraint.fieldReach);
    }
    if (!isShared) {
      if (!target.ownScopes.includes(scope)) target.ownScopes.push(scope);
    } else if (scope.depth > (target.sharedScope?.depth ?? 0)) target.sharedScope = scope;
  }

  private matchFields({ fields }: Candidates, frame: Frame): void {
    for (const fieldPath of fields) {
      let target = this.innermostTargets[fieldPath.constraint.index];
      if (target === undefined) continue;
      const depth = contextDepth(fieldPath.path, frame);
      if (depth === 0) continue;
      while (target !== undefined && target.frame.depth > depth) target = target.outer;
      if (target === undefined) continue;
      if (fieldPath.path.descendants) this.fields.readShared(fieldPath, target, frame);
      else if (target.frame.depth === depth) this.fields.read(fieldPath, target, frame);
    }
  }

  private finish(target: Target): void {
    const { constraint, keys } = target;
    this.innermostTargets[constraint.index] = target.outer;
    if (target.isFaulty) return;
    const key = target.keySequence();
    if (key !== undefined) this.store.add(target, key);
    else if (constraint.category === "key") {
      const field = keys.findIndex((value) => value === undefined);
      this.fields.fail(target, field, "has no value here, but a key needs all of its fields");
    }
  }
}

/** The extension that checks `xs:key`, `xs:keyref` and `xs:unique`. */
export function identityConstraints(
  namespaces: readonly string[],
  rows: readonly ConstraintRow[],
): Extension {
  let index: ConstraintIndex | undefined;
  return (assessment) =>
    new IdentityObserver(
      assessment,
      (index ??= new ConstraintIndex(namespaces, rows, assessment.names)),
    );
}
