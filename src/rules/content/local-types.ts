import { excessSize } from "../../automata/content/size.js";
import type { ComplexTypeDefinition, TypeDefinition } from "../../model/components.js";
import { isDerivedFrom } from "../../model/derivation.js";
import type { Limits } from "../../model/limits.js";
import { locallyDeclaredElements } from "../../model/locally-declared-types.js";
import type { RuleContext } from "../context.js";
import { describeDeclaration } from "../descriptions.js";
import type { RestrictionFault } from "./restriction.js";

function isWithinLimits(type: TypeDefinition | undefined, limits: Limits): boolean {
  for (; type?.kind === "complexType"; type = type.baseTypeDefinition) {
    if ("particle" in type.contentType && excessSize(type.contentType.particle, limits))
      return false;
  }
  return true;
}

/**
 * Clause 4 of derivation-ok-restriction in XSD 1.1, for elements. It goes beyond subsumption where
 * the base gives the child to a wildcard, though it or an ancestor declares the name.
 */
export function localTypeFault(
  type: ComplexTypeDefinition,
  base: ComplexTypeDefinition,
  { schema, diagnostics, describeType }: RuleContext,
): RestrictionFault | undefined {
  if (schema.xsdVersion === "1.0" || !isWithinLimits(type, diagnostics.limits)) return undefined;
  const inherited = locallyDeclaredElements(base);
  for (const [key, own] of locallyDeclaredElements(type)) {
    const expected = inherited.get(key)?.typeDefinition;
    if (expected === undefined || (expected.missing ?? own.typeDefinition.missing)) continue;
    // "Validly substitutable" would add the "block" of the expected type. Here and in subsumption
    // it plays no part, as in XSD 1.0, whose schema for schemas blocks everything by default.
    if (isDerivedFrom(own.typeDefinition, expected, ["extension"], schema.xsdVersion)) continue;
    return {
      code: "derivation-ok-restriction",
      reason:
        `the type of ${describeDeclaration(own)} must be a restriction of ${describeType(expected)}, ` +
        "which the name has in the base",
      location: own.location,
    };
  }
  return undefined;
}
