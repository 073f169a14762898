import type { Assessment } from "../engine/assessment.js";
import type { Attribute, Frame } from "../engine/frame.js";
import { pathOf } from "../engine/path.js";

/** An element or attribute of the document, placed as an error would be. */
export interface DocumentNode {
  readonly name: string;
  readonly namespace: string;
  readonly line: number;
  readonly column: number;
  /** Worked out when it is read. */
  readonly path: string;
}

/** The element that is being opened, or one of its attributes. */
export function nodeOf(
  assessment: Assessment,
  frame: Frame,
  attribute?: Attribute,
): DocumentNode {
  const { schema } = assessment;
  const place = assessment.placeOf(frame, attribute);
  assessment.locator.flush();
  return {
    name: place.local.text,
    namespace: place.namespace.uri,
    line: place.line,
    column: place.column,
    get path(): string {
      return pathOf(schema, place);
    },
  };
}
