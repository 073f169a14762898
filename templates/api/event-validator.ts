import type { AssessmentOptions } from "../engine/assessment.js";
import type { ValidationResult } from "../engine/errors.js";
import type { SchemaTables } from "../engine/tables.js";
import {
  type AllowedAttribute,
  allowedAttributes,
  type AllowedWildcard,
  type ExpectedElement,
  expectedElements,
} from "../events/completion.js";
import { EventReader } from "../events/event-reader.js";
import type { StartElementEvent } from "../events/events.js";

/** Validates one document that arrives as events. Events that no document could have throw. */
export interface EventValidator {
  startElement(element: StartElementEvent): void;
  /** Character data, CDATA sections included, in any number of pieces. */
  text(text: string): void;
  endElement(): void;
  /** Declares a name that `xs:ENTITY` values may have. It comes before the document element. */
  unparsedEntity(name: string): void;
  end(): ValidationResult;
  /** What may start next. */
  expectedElements(): (ExpectedElement | AllowedWildcard)[];
  /** What the innermost open element may have, besides the `xsi:` attributes. */
  allowedAttributes(): (AllowedAttribute | AllowedWildcard)[];
}

export function createEventValidator(
  tables: SchemaTables,
  options: AssessmentOptions = {},
): EventValidator {
  const reader = new EventReader(tables, options);
  return {
    startElement: (element) => reader.startElement(element),
    text: (text) => reader.text(text),
    endElement: () => reader.endElement(),
    unparsedEntity: (name) => reader.unparsedEntity(name),
    end: () => reader.end(),
    expectedElements: () => expectedElements(reader.assessment),
    allowedAttributes: () => allowedAttributes(reader.assessment),
  };
}
