import type { SimpleType, ValueContext } from "../datatypes/simple-type.js";
import type { NamespaceScope } from "../xml/namespace-scope.js";
import type { NameTable } from "../xml/names.js";
import type { TextBuffer } from "../xml/text-buffer.js";
import type { Causes } from "./causes.js";
import type { ValueConstraint } from "./components.js";
import type { Fault } from "./errors.js";
import type { Attribute, Frame } from "./frame.js";
import type { Limits } from "./limits.js";
import type { Place } from "./place.js";

/**
 * Work that attaches to the engine, for one document. Observers hear of an element when its
 * declaration has identity constraints, its type is `OBSERVED`, or one of them set
 * `observesChildren` or `collector` on its parent, so each may hear of elements that it did not
 * ask for.
 */
export interface Observer {
  /** The attributes are assessed, and those that the schema supplies are among them. */
  start(frame: Frame): void;
  /** Mixed content before a child or the end, if `start` set the text mode to `COLLECT_TEXT`. */
  text(frame: Frame, text: string): void;
  /**
   * `valueType` is the type of the element's simple content, if that is valid and not nilled. The
   * value is then in the assessment's `text`, and `supplied` is set if it came from the schema.
   */
  end(
    frame: Frame,
    valueType: SimpleType | undefined,
    supplied: ValueConstraint | undefined,
  ): void;
  /** Hears of every fault, whether or not its element is observed. */
  fault?(place: Place): void;
}

/** What an observer sees of the engine. */
export interface Observable extends ValueContext {
  /** An extension declares the local names that it tests for before it asks for their spelling. */
  readonly names: NameTable;
  /** The first `attributeCount` are those of the current start tag. */
  readonly attributes: readonly Attribute[];
  readonly attributeCount: number;
  readonly text: TextBuffer;
  readonly scope: NamespaceScope;
  /** The number of elements at the latest fault. An open element with no higher `serial` is invalid. */
  lastFaulty: number;
  readonly causes: Causes;
  /** For an open element, or during `start` for one of its attributes. */
  placeOf(frame: Frame, attribute?: Attribute): Place;
  report(place: Place, fault: Fault): void;
  /** In place of `report`, for a fault that an earlier error explains. */
  markFaulty(place: Place): void;
  readonly limits: Limits;
  /** Ends the validation at the innermost element. */
  exceed(option: keyof Limits, excess: string): never;
}

/** Starts the observer that a schema's feature needs. One extension serves one schema. */
export type Extension = (assessment: Observable) => Observer;
