import {
  Assessment,
  type AssessmentOptions,
  STOPPED,
  TRUNCATED,
} from "../engine/assessment.js";
import { characterFault } from "../engine/character-fault.js";
import { endElement } from "../engine/end-element.js";
import { type Fault, quote, type ValidationResult } from "../engine/errors.js";
import { capacityFault } from "../engine/limits.js";
import { linkSchema } from "../engine/linked-schema.js";
import type { Place } from "../engine/place.js";
import { startElement } from "../engine/start-element.js";
import type { SchemaTables } from "../engine/tables.js";
import { addText } from "../engine/text.js";
import { quoteName } from "../engine/wording.js";
import { endsInHighSurrogate, encodeUtf8 } from "../xml/utf8.js";
import type { StartElementEvent } from "./events.js";
import { EventPositions } from "./positions.js";
import { StartTagReader } from "./start-tag.js";

/** Goes on past `maxErrors`, since the caller may still ask what can come next. */
class EventAssessment extends Assessment {
  protected override record(place: Place, fault: Fault): void {
    try {
      super.record(place, fault);
    } catch (thrown) {
      if (thrown !== TRUNCATED) throw thrown;
    }
  }
}

/** Feeds the events of one document to the engine, and throws if no document could have them. */
export class EventReader {
  readonly assessment: Assessment;
  private readonly positions = new EventPositions();
  private readonly tags: StartTagReader;
  /** Stays "busy" after a throw, which leaves the engine in the middle of an event. */
  private state: "ready" | "busy" | "stopped" | "ended" = "ready";
  /** A high surrogate that ended the latest text, and waits for its other half. */
  private heldBack = "";

  constructor(tables: SchemaTables, options: AssessmentOptions) {
    this.assessment = new EventAssessment(
      linkSchema(tables),
      this.positions,
      options,
    );
    this.tags = new StartTagReader(this.assessment, this.positions);
  }

  startElement(event: StartElementEvent): void {
    const { assessment } = this;
    this.handle("startElement", () => {
      this.releaseHeldBack();
      const attributes = [...(event.attributes ?? [])];
      for (const { value } of attributes)
        requireString(value, "the value of an attribute");
      const frame = this.tags.read(event, attributes);
      if (frame.depth === 1 && assessment.serial > 0)
        throw new Error(
          `startElement: ${quoteName(frame)} would be a second document element`,
        );
      startElement(assessment, frame, undefined, assessment.attributeCount > 0);
      for (const { value } of attributes) this.checkCharacters(value);
    });
  }

  text(piece: string): void {
    this.handle("text", () => {
      requireString(piece, "text");
      if (this.assessment.frame.depth > 0) {
        const text = this.heldBack + piece;
        const splitsPair = endsInHighSurrogate(text);
        this.heldBack = splitsPair ? text.slice(-1) : "";
        this.addText(splitsPair ? text.slice(0, -1) : text);
      } else if (/[^\t\n\r ]/.test(piece)) {
        throw new Error(
          `text: ${quote(piece)} is outside the document element`,
        );
      }
    });
  }

  endElement(): void {
    const { frame } = this.assessment;
    this.handle("endElement", () => {
      if (frame.depth === 0) throw new Error("endElement: no element is open");
      this.releaseHeldBack();
      endElement(this.assessment);
      this.positions.drop(frame.offset);
    });
  }

  unparsedEntity(name: string): void {
    this.handle("unparsedEntity", () => {
      requireString(name, "the name of an entity");
      if (this.assessment.serial > 0)
        throw new Error(
          `unparsedEntity: ${quote(name)} must come before the document element`,
        );
      this.assessment.unparsedEntities.add(name);
    });
  }

  end(): ValidationResult {
    const { frame, serial } = this.assessment;
    if (this.state === "stopped") return this.assessment.result();
    if (this.state !== "ended") this.begin("end");
    if (frame.depth > 0)
      throw new Error(`end: element ${quoteName(frame)} is still open`);
    if (serial === 0) throw new Error("end: there was no element");
    this.state = "ended";
    return this.assessment.result();
  }

  /** After a limit the result is in, and events are ignored. */
  private handle(method: string, take: () => void): void {
    if (this.state === "stopped") return;
    const { assessment } = this;
    this.begin(method);
    try {
      take();
      this.state = "ready";
    } catch (thrown) {
      const tooLarge = capacityFault(thrown);
      if (tooLarge)
        assessment.report(assessment.placeOf(assessment.frame), tooLarge);
      else if (thrown !== STOPPED) throw thrown;
      this.state = "stopped";
    }
  }

  private begin(method: string): void {
    if (this.state === "ended")
      throw new Error(`${method}: the document has ended`);
    if (this.state === "busy")
      throw new Error(
        `${method}: an earlier event threw, or is still being handled`,
      );
    this.state = "busy";
  }

  private releaseHeldBack(): void {
    this.addText(this.heldBack);
    this.heldBack = "";
  }

  private addText(text: string): void {
    if (text === "") return;
    this.checkCharacters(text);
    const bytes = encodeUtf8(text);
    addText(this.assessment, bytes, 0, bytes.length);
  }

  /** Events do not tell the version of XML, so they may hold whatever XML 1.1 can. */
  private checkCharacters(text: string): void {
    const { assessment } = this;
    const fault = characterFault(text, true);
    if (fault !== undefined)
      assessment.report(assessment.placeOf(assessment.frame), fault);
  }
}

function requireString(value: unknown, role: string): void {
  if (typeof value !== "string")
    throw new TypeError(`${role} must be a string`);
}
