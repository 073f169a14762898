import {
  EXTENSION,
  type Hierarchy,
  isValidlyDerived,
  RESTRICTION,
} from "../../templates/engine/derivation.js";
import type { SimpleTypeDefinition, TypeDefinition } from "./components.js";
import type { XsdVersion } from "./schema.js";

/** The runtime's bits for the derivation methods among `keywords`. */
export function derivationBits(keywords: readonly string[]): number {
  return (
    (keywords.includes("extension") ? EXTENSION : 0) |
    (keywords.includes("restriction") ? RESTRICTION : 0)
  );
}

/** The members that may stand in for a union. In XSD 1.1, none may bypass its facets. */
export function substitutableMembers(
  type: TypeDefinition,
  xsdVersion: XsdVersion,
): readonly SimpleTypeDefinition[] {
  if (type.kind !== "simpleType" || (xsdVersion === "1.1" && type.facets.length > 0)) return [];
  return type.memberTypeDefinitions;
}

/** Whether `derived` is `base`, or comes from it by no method among `blocked`. */
export function isDerivedFrom(
  derived: TypeDefinition,
  base: TypeDefinition,
  blocked: readonly string[],
  xsdVersion: XsdVersion,
): boolean {
  const hierarchy: Hierarchy<TypeDefinition> = {
    base: (type) => type.baseTypeDefinition,
    method: (type) =>
      type.kind === "complexType" && type.derivationMethod === "extension"
        ? EXTENSION
        : RESTRICTION,
    members: (type) => substitutableMembers(type, xsdVersion),
  };
  return isValidlyDerived(derived, base, derivationBits(blocked), hierarchy);
}

/** "Validly substitutable" in XSD 1.1: a complex base adds the methods that it blocks itself. */
export function isSubstitutable(
  derived: TypeDefinition,
  base: TypeDefinition,
  blocked: readonly string[],
): boolean {
  const prohibited = base.kind === "complexType" ? base.prohibitedSubstitutions : [];
  return isDerivedFrom(derived, base, [...blocked, ...prohibited], "1.1");
}
