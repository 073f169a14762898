import { compareDecimals, parseDecimal } from "../../../templates/datatypes/decimal-value.js";
import { normalize, splitItems } from "../../../templates/datatypes/white-space.js";
import { builtInType } from "../../model/built-in-types.js";
import { SAXON_NAMESPACE, XSD_NAMESPACE } from "../../model/names.js";
import { expandQName } from "../xml/namespaces.js";
import type { XmlAttribute, XmlElement } from "../xml/xml-element.js";
import { type Context, excerpt } from "./context.js";
import { isAvailable } from "./versions.js";
import { facetVersions } from "./grammar.js";
import { qNames } from "./lexical-forms.js";

const VERSIONING_NAMESPACE = "http://www.w3.org/2007/XMLSchema-versioning";
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)$/;

/**
 * Whether the `vc:` attributes of an element keep it in the document. They are honoured under
 * XSD 1.0 too, as XSD 1.1 recommends, so that one document can serve both versions.
 */
export function isIncluded(element: XmlElement, context: Context): boolean {
  return element.attributes.every(
    (attribute) =>
      attribute.namespace !== VERSIONING_NAMESPACE || conditionHolds(attribute, element, context),
  );
}

function conditionHolds(attribute: XmlAttribute, element: XmlElement, context: Context): boolean {
  const { localName } = attribute;
  const { xsdVersion } = context;
  const value = normalize(attribute.value, "collapse");
  if (localName === "minVersion" || localName === "maxVersion") {
    if (!DECIMAL.test(value)) return reportInvalid(attribute, "a decimal number", context);
    const reached = compareDecimals(parseDecimal(xsdVersion), parseDecimal(value)) >= 0;
    return localName === "minVersion" ? reached : !reached;
  }

  const [, subject, condition] = /^(type|facet)(Available|Unavailable)$/.exec(localName) ?? [];
  if (subject === undefined) {
    const message = `"${attribute.name}" is not a condition that XSD 1.1 defines, so it has no effect`;
    context.diagnostics.warning("src-cip", message, attribute.location);
    return true;
  }
  const names = splitItems(value).map((item) => expandQName(item, element.namespaces));
  if (!qNames.accepts(value, xsdVersion) || names.includes(undefined))
    return reportInvalid(attribute, `${qNames.expected} with declared prefixes`, context);
  const facets = facetVersions();
  const allKnown = names.every((name) =>
    name?.namespace === SAXON_NAMESPACE
      ? subject === "facet" && name.localName === "preprocess" && xsdVersion === "1.1"
      : name?.namespace === XSD_NAMESPACE &&
        (subject === "type"
          ? builtInType(name.localName, xsdVersion) !== undefined
          : facets.has(name.localName) && isAvailable(facets.get(name.localName), xsdVersion)),
  );
  return condition === "Available" ? allKnown : !allKnown;
}

/** A condition that cannot be read excludes nothing. To XSD 1.0 it is only a foreign attribute. */
function reportInvalid(
  { name, value, location }: XmlAttribute,
  expected: string,
  { xsdVersion, diagnostics }: Context,
): true {
  const message = `${name}=${excerpt(value)} is invalid; expected ${expected}`;
  if (xsdVersion === "1.1") diagnostics.error("src-cip", message, location);
  else diagnostics.warning("src-cip", message, location);
  return true;
}
