import type { SimpleTypeDefinition } from "../../model/components.js";
import type { Facet } from "../../model/facets.js";

type Kinds = readonly Facet["kind"][];

const COMMON: Kinds = ["pattern", "enumeration", "whiteSpace"];
const MEASURED: Kinds = ["length", "minLength", "maxLength", ...COMMON];
const ORDERED: Kinds = ["minInclusive", "minExclusive", "maxInclusive", "maxExclusive", ...COMMON];

/** Applicable Facets (cos-applicable-facets). Undefined for a type that cannot be restricted. */
export function applicableFacets(type: SimpleTypeDefinition): Kinds | undefined {
  if (type.variety === "list") return MEASURED;
  if (type.variety === "union") return ["pattern", "enumeration"];
  switch (type.primitiveTypeDefinition?.name) {
    case undefined:
      return undefined;
    case "boolean":
      return ["pattern", "whiteSpace"];
    case "decimal":
      return ["totalDigits", "fractionDigits", ...ORDERED];
    case "string":
    case "hexBinary":
    case "base64Binary":
    case "anyURI":
    case "QName":
    case "NOTATION":
      return MEASURED;
    case "float":
    case "double":
    case "duration":
      return ORDERED;
    default:
      return [...ORDERED, "explicitTimezone"];
  }
}
