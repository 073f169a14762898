import type { WhiteSpace } from "../../templates/datatypes/simple-type.js";
import { isBuiltIn } from "../model/built-in-types.js";
import type { SimpleTypeDefinition, TypeDefinition } from "../model/components.js";
import type { Facet } from "../model/facets.js";

export function facetOf<Kind extends Facet["kind"]>(
  type: SimpleTypeDefinition,
  kind: Kind,
): (Facet & { kind: Kind }) | undefined {
  return type.facets.find((facet): facet is Facet & { kind: Kind } => facet.kind === kind);
}

export function whiteSpaceOf(type: SimpleTypeDefinition): WhiteSpace {
  return facetOf(type, "whiteSpace")?.value ?? "preserve";
}

/** Whether each value has just one spelling, once its whitespace is normalized. */
export function isTextType(type: SimpleTypeDefinition): boolean {
  const primitive = type.primitiveTypeDefinition?.name;
  return primitive === "string" || primitive === "anyURI";
}

export function isIntegerType(type: SimpleTypeDefinition): boolean {
  let base: TypeDefinition | undefined = type;
  while (base !== undefined && !(isBuiltIn(base) && base.name === "integer")) {
    base = base.baseTypeDefinition;
  }
  return base !== undefined;
}
