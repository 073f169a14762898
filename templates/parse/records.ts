import type { LinkedBinding } from "../binding/linked-binding.js";
import type { SimpleType } from "../datatypes/simple-type.js";
import type { Assessment } from "../engine/assessment.js";
import type { ValueConstraint } from "../engine/components.js";
import type { Frame } from "../engine/frame.js";
import type { Observer } from "../engine/observer.js";
import { matchedWildcard, ValueBuilder } from "./builder.js";
import type { RecordPath } from "./record-path.js";

/** Follows a path, and builds nothing but the values of the elements at its end. */
export class RecordReader implements Observer {
  /** Those that are complete and not yet taken. */
  readonly records: unknown[] = [];
  private readonly binding: LinkedBinding;
  private readonly steps: RecordPath["steps"];
  private readonly builder: ValueBuilder;
  /** The number of open elements that are on the path. */
  private matched = 0;

  constructor(
    assessment: Assessment,
    binding: LinkedBinding,
    { steps }: RecordPath,
  ) {
    this.binding = binding;
    this.steps = steps;
    this.builder = new ValueBuilder(assessment, binding, (_, value) =>
      this.records.push(value),
    );
  }

  start(frame: Frame): void {
    const { steps } = this;
    if (this.matched < steps.length) {
      if (frame.depth !== this.matched + 1 || !this.isNextStep(frame)) return;
      this.matched++;
    }
    if (this.matched === steps.length) this.builder.start(frame);
    else frame.observesChildren = true;
  }

  private isNextStep(frame: Frame): boolean {
    const { declaration, depth, parent } = frame;
    if (declaration === undefined || !this.steps[depth - 1]!.has(declaration))
      return false;
    if (depth === 1) return true;
    const { index } = parent!.type;
    return index > 0 && !matchedWildcard(this.binding.type(index), frame);
  }

  text(frame: Frame, text: string): void {
    if (this.matched === this.steps.length) this.builder.text(frame, text);
  }

  end(
    frame: Frame,
    valueType: SimpleType | undefined,
    supplied: ValueConstraint | undefined,
  ): void {
    if (this.matched === this.steps.length)
      this.builder.end(frame, valueType, supplied);
    if (frame.depth === this.matched) this.matched--;
  }
}
