import { builtInType, builtInTypes } from "../model/built-in-types.js";
import type { ModelGroup } from "../model/components.js";
import type { ComplexContent } from "../model/particles.js";
import type { XsdVersion } from "../model/schema.js";
import type { AnyComponent } from "./format.js";

/**
 * The built-in types, and the parts of them that other types inherit. A file names them and does
 * not hold them, since they are known by identity. An inherited facet has several names.
 */
export function builtInNames(xsdVersion: XsdVersion): Map<string, AnyComponent> {
  const names = new Map<string, AnyComponent>();
  for (const type of builtInTypes(xsdVersion)) {
    names.set(`xs:${type.name}`, type);
    if (type.kind === "simpleType")
      for (const facet of type.facets) names.set(`xs:${type.name}/${facet.kind}`, facet);
  }
  const { attributeWildcard, contentType } = builtInType("anyType", xsdVersion);
  const { particle } = contentType as ComplexContent;
  const sequence = particle.term as ModelGroup;
  return names
    .set("xs:anyType/particle", particle)
    .set("xs:anyType/sequence", sequence)
    .set("xs:anyType/any", sequence.particles[0]!)
    .set("xs:anyType/wildcard", attributeWildcard!);
}
