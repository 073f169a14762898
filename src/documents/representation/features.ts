import type { XsdVersion } from "../../model/schema.js";

/** What XSD 1.1 adds to the XML representation. */
export type Feature =
  | "all groups"
  | "assertions"
  | "default attributes"
  | "explicit time zones"
  | "final extension of simple types"
  | "identity-constraint references"
  | "local target namespaces"
  | "negative wildcards"
  | "open content"
  | "overrides"
  | "several substitution heads"
  | "type alternatives"
  | "XPath default namespaces";

/** The features that the rest of the compiler cannot handle yet. */
const NOT_SUPPORTED: readonly Feature[] = ["assertions", "type alternatives"];

export function isAvailable(feature: Feature | undefined, xsdVersion: XsdVersion): boolean {
  return feature === undefined || (xsdVersion === "1.1" && !NOT_SUPPORTED.includes(feature));
}

/** The diagnostic for a use of an unavailable feature. `code` is what XSD 1.0 makes of it. */
export function unavailable(
  subject: string,
  code: string,
  xsdVersion: XsdVersion,
): [code: string, message: string] {
  return xsdVersion === "1.0"
    ? [code, `${subject} belongs to XSD 1.1; use --xsd-version 1.1`]
    : ["not-supported", `${subject} belongs to a part of XSD 1.1 that is not supported yet`];
}
