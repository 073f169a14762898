import {
  Assessment,
  type AssessmentOptions,
  STOPPED,
  TRUNCATED,
} from "../engine/assessment.js";
import type { ValidationResult } from "../engine/errors.js";
import { capacityFault } from "../engine/limits.js";
import { linkSchema } from "../engine/linked-schema.js";
import type { SchemaTables } from "../engine/tables.js";
import { EncodingError } from "../xml/encoding.js";
import { HTML_PAGE } from "../xml/near-misses.js";
import { FatalError } from "./faults.js";
import { LineCounter } from "./line-counter.js";
import { createBuffer, Scanner } from "./scanner.js";
import { type Input, Transcoder } from "./transcoder.js";
import { acquireBuffer, InputWindow } from "./window.js";

export type ValidationOptions<
  RootName extends string = string,
  TypeName extends string = string,
> = AssessmentOptions<RootName, TypeName>;

/**
 * A reader for each schema that never gets any input. If a full collection found none alive, V8
 * would drop the shapes of their objects, and with them all the optimized code.
 */
const idleReaders = /* @__PURE__ */ new WeakMap<SchemaTables, DocumentReader>();

/** Feeds one document through the transcoder, the scanner and the engine. */
export class DocumentReader {
  readonly assessment: Assessment;
  /** Whether the verdict is in, so that further input changes nothing. */
  done = false;
  private readonly window: InputWindow;
  private readonly transcoder: Transcoder;

  constructor(tables: SchemaTables, options: ValidationOptions, idle = false) {
    // Parameters may need values, which only a caller has.
    if (!idle && !tables.parameters && !idleReaders.has(tables))
      idleReaders.set(tables, new DocumentReader(tables, {}, true));
    const lines = new LineCounter();
    this.assessment = new Assessment(linkSchema(tables), lines, options);
    if (idle) this.assessment.addAttribute();
    const buffer = idle ? createBuffer(1) : acquireBuffer();
    this.window = new InputWindow(new Scanner(this.assessment, buffer), lines);
    this.transcoder = new Transcoder(this.window);
  }

  /** With `eager`, every token that is complete has been assessed on return, however long. */
  write(chunk: Input, last: boolean, eager = false): void {
    if (this.done) return;
    try {
      this.transcoder.write(chunk, last);
      if (eager) this.window.catchUp();
      if (!last) return;
      this.window.finish();
      const { assessment } = this;
      if (assessment.heldBack) {
        assessment.divert = undefined;
        assessment.report(...assessment.heldBack);
      }
    } catch (thrown) {
      this.done = true;
      this.stop(thrown);
    }
    this.done = true;
    this.window.release();
  }

  end(chunk: Input = ""): ValidationResult {
    this.write(chunk, true);
    return this.assessment.result();
  }

  private stop(thrown: unknown): void {
    const { assessment } = this;
    const fault =
      thrown instanceof EncodingError
        ? new FatalError("xml-encoding", thrown.message, 0)
        : thrown;
    if (fault === TRUNCATED || fault === STOPPED) return;
    const tooLarge = capacityFault(fault);
    if (assessment.heldBack) assessment.divert = undefined;
    if (
      fault instanceof FatalError &&
      (assessment.heldBack || (assessment.isHtml && assessment.serial === 0))
    )
      fault.message = `${HTML_PAGE}: ${fault.message}`;
    try {
      if (fault instanceof FatalError)
        return assessment.report(assessment.placeAt(fault.offset), fault);
      if (tooLarge)
        return assessment.report(
          assessment.placeOf(assessment.frame),
          tooLarge,
        );
    } catch (further) {
      return this.stop(further);
    }
    throw fault;
  }
}
