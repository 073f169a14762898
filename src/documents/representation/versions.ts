import type { XsdVersion } from "../../model/schema.js";

/** `since` is the version that added a part of the XML representation, if the first lacks it. */
export function isAvailable(since: XsdVersion | undefined, xsdVersion: XsdVersion): boolean {
  return since !== "1.1" || xsdVersion === "1.1";
}

/** The message for a part of XSD 1.1 in a schema that is read as XSD 1.0. */
export function unavailable(subject: string): string {
  return `${subject} belongs to XSD 1.1; use --xsd-version 1.1`;
}
