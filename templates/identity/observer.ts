import type { SimpleType } from "../datatypes/simple-type.js";
import type { ValueConstraint } from "../engine/components.js";
import type { Frame } from "../engine/frame.js";
import type { Extension, Observable, Observer } from "../engine/observer.js";
import {
  type Constraint,
  ConstraintIndex,
  type ConstraintRow,
  type FieldPath,
  type SelectorPath,
} from "./constraints.js";
import { FieldReader } from "./fields.js";
import { KeyStore } from "./key-store.js";
import { ANY_DEPTH, contextDepth } from "./paths.js";
import type { Scope } from "./scope.js";
import { NONE, Target } from "./target.js";

/** Follows selectors and fields through one document. */
class IdentityObserver implements Observer {
  private readonly index: ConstraintIndex;
  private readonly store: KeyStore;
  private readonly fields: FieldReader;
  /** The first `targetCount` are open, outermost first. */
  private readonly targets: Target[] = [];
  private targetCount = 0;
  /** By constraint. */
  private readonly innermostTargets: (Target | undefined)[];
  /** The greatest depth that a path to any name can lead to, from an open scope or target. */
  private horizon = 0;
  /** Pairs: the depth of an element that moved the horizon, and where it was before. */
  private readonly outerHorizons: number[] = [0, 0];

  constructor(assessment: Observable, index: ConstraintIndex) {
    this.index = index;
    this.store = new KeyStore(assessment, index.constraints);
    this.fields = new FieldReader(assessment, index);
    this.innermostTargets = new Array<undefined>(index.constraints.length).fill(
      undefined,
    );
  }

  start(frame: Frame): void {
    // Skipped elements are neither selected nor the value of a field.
    if (frame.type.index < 0) return;
    const { index, targets, fields } = this;
    const firstTarget = this.targetCount;
    const indexes = frame.declaration?.identityConstraints;
    if (indexes !== undefined && indexes.length > 0)
      this.openScopes(frame, indexes);

    const { selectors, fields: fieldPaths } = index.candidatesAt(frame);
    for (let at = 0; at < selectors.length; at++)
      this.matchSelector(selectors[at]!, frame);

    fields.startElement();
    for (let at = firstTarget; at < this.targetCount; at++) {
      const target = targets[at]!;
      const paths = target.constraint.localFields;
      for (let path = 0; path < paths.length; path++)
        fields.read(paths[path]!, target, frame);
    }
    for (let at = 0; at < fieldPaths.length; at++)
      this.matchField(fieldPaths[at]!, frame);
    if (this.horizon > frame.depth) frame.observesChildren = true;
  }

  text(): void {}

  end(
    frame: Frame,
    type: SimpleType | undefined,
    supplied: ValueConstraint | undefined,
  ): void {
    if (frame.type.index < 0) return;
    const { targets, outerHorizons } = this;
    this.fields.endElement(frame, type, supplied);
    while (
      this.targetCount > 0 &&
      targets[this.targetCount - 1]!.frame === frame
    ) {
      this.finish(targets[--this.targetCount]!);
    }
    const indexes = frame.declaration?.identityConstraints;
    if (indexes !== undefined && indexes.length > 0)
      this.store.close(frame, indexes);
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
      if (constraint.selectsSelf)
        this.select(constraint, frame, this.store.scopes[index]!, false);
    }
  }

  private lookAhead({ depth }: Frame, reach: number): void {
    const horizon = Math.min(depth + reach, ANY_DEPTH);
    if (reach === 0 || horizon <= this.horizon) return;
    this.outerHorizons.push(depth, this.horizon);
    this.horizon = horizon;
  }

  private matchSelector(
    { constraint, path }: SelectorPath,
    frame: Frame,
  ): void {
    let scope = this.store.scopes[constraint.index];
    const depth = scope === undefined ? 0 : contextDepth(path, frame);
    if (depth === 0) return;
    while (scope !== undefined && scope.depth > depth) scope = scope.outer;
    if (scope !== undefined && (path.descendants || scope.depth === depth)) {
      this.select(constraint, frame, scope, path.descendants);
    }
  }

  private select(
    constraint: Constraint,
    frame: Frame,
    scope: Scope,
    isShared: boolean,
  ): void {
    let target = this.innermostTargets[constraint.index];
    if (target?.frame !== frame) {
      const outer = target;
      target = this.targets[this.targetCount++] ??= new Target(
        constraint,
        frame,
      );
      target.reset(constraint, frame, outer);
      this.innermostTargets[constraint.index] = target;
      this.lookAhead(frame, constraint.fieldReach);
    }
    target.addScope(scope, isShared);
  }

  private matchField(fieldPath: FieldPath, frame: Frame): void {
    let target = this.innermostTargets[fieldPath.constraint.index];
    const depth =
      target === undefined ? 0 : contextDepth(fieldPath.path, frame);
    if (depth === 0) return;
    while (target !== undefined && target.frame.depth > depth)
      target = target.outer;
    if (target === undefined) return;
    if (fieldPath.path.descendants)
      this.fields.readShared(fieldPath, target, frame);
    else if (target.frame.depth === depth)
      this.fields.read(fieldPath, target, frame);
  }

  private finish(target: Target): void {
    const { constraint } = target;
    this.innermostTargets[constraint.index] = target.outer;
    const field = target.missingField();
    if (field !== NONE && constraint.category === "key")
      this.fields.failUnlessInvalid(
        target,
        field,
        "has no value here, but a key needs all of its fields",
      );
    if (target.isFaulty) this.store.lose(constraint);
    else if (field === NONE) this.store.add(target);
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
