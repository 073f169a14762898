import { type Assessment, TRUNCATED } from "../engine/assessment.js";
import { type Fault, quote } from "../engine/errors.js";
import type { Place } from "../engine/place.js";
import { Refusal, type ValuePath } from "../markup/refusal.js";
import { type SerializationError, XmlSerializationError } from "./errors.js";
import type { Layouts } from "./layouts.js";
import { Origin } from "./origin.js";
import { reword, subjectOf } from "./wording.js";

/** The faults of one value: the writer's own, and the engine's, traced back to the value. */
export class Report {
  readonly document: Origin = new Origin(undefined, [], 0);
  /** The number of origins so far. */
  serial = 0;
  private readonly layouts: Layouts;
  private readonly maxErrors: number;
  private readonly faults: [serial: number, error: SerializationError][] = [];
  private engineFaults = 0;

  constructor(layouts: Layouts, maxErrors: number) {
    this.layouts = layouts;
    this.maxErrors = Math.max(maxErrors, 1);
  }

  get failed(): boolean {
    return this.faults.length > 0;
  }

  /** `steps` lead from the entry of `origin` to the value that was in hand. */
  refuse(
    origin: Origin,
    steps: ValuePath,
    { code, message, steps: rest }: Refusal,
  ): void {
    for (let at: Origin | undefined = origin; at && !at.damaged; at = at.parent)
      at.damaged = true;
    if (this.faults.length - this.engineFaults >= this.maxErrors) return;
    const path = origin.path([...steps, ...rest]);
    this.faults.push([
      origin.serial,
      { code, message: `${subjectOf(path)} ${message}`, path },
    ]);
  }

  /** Takes what the engine finds in the written text. */
  listenTo(assessment: Assessment): void {
    assessment.divert = (place, fault) => this.add(place, fault);
    assessment.onDefault = (place, text) => this.refuseDefault(place, text);
    assessment.onSelection = (place, type) => this.checkSelection(place, type);
  }

  /** The writer has to run the tests of alternatives before it has chosen the prefixes. */
  private checkSelection(place: Place, type: number): void {
    const origin = this.document.find(place, this.layouts);
    if (
      origin.selected === undefined ||
      origin.selected === type ||
      origin.lacksAttribute
    )
      return;
    const predicate =
      "would read back with another type, since its alternatives test prefixes";
    this.refuse(
      origin,
      origin.toValue,
      new Refusal("value-read-back", predicate),
    );
  }

  /** Only the engine knows which of the declarations with one name takes an element. */
  private refuseDefault(place: Place, text: string): void {
    const origin = this.document.find(place, this.layouts);
    if (origin.untyped || origin.lacksText || origin.lacksChild) return;
    const toText = origin.layout?.keys.has("$content")
      ? ["$content"]
      : origin.toText;
    const predicate = `is empty, so it would read back as the schema's value ${quote(text)}`;
    this.refuse(
      origin,
      [...origin.toValue, ...toText],
      new Refusal("value-read-back", predicate),
    );
  }

  /** Takes a fault from the engine, unless it follows from what the writer left out. */
  private add(place: Place, fault: Fault): void {
    const origin = this.document.find(place, this.layouts);
    const error = reword(origin, place, fault);
    if (error === undefined) return;
    this.faults.push([origin.serial, error]);
    if (++this.engineFaults >= this.maxErrors) throw TRUNCATED;
  }

  toError(): XmlSerializationError {
    const faults = this.faults
      .sort((a, b) => a[0] - b[0])
      .slice(0, this.maxErrors);
    return new XmlSerializationError(faults.map(([, error]) => error));
  }
}
