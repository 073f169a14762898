import { EXTENSION, RESTRICTION } from "../../templates/engine/derivation.js";
import type { ElementDeclaration, TypeDefinition } from "./components.js";
import { derivationBits, substitutableMembers } from "./derivation.js";
import type { SchemaComponents, XsdVersion } from "./schema.js";

/** The derivation methods, as bits, by which `xsi:type` may not depart from an element's type. */
export function blockedDerivations(
  element: ElementDeclaration,
  type: TypeDefinition = element.typeDefinition,
): number {
  return (
    derivationBits(element.disallowedSubstitutions) |
    (type.kind === "complexType" ? derivationBits(type.prohibitedSubstitutions) : 0)
  );
}

/** The type hierarchy read downward, so that finding derived types costs only what it finds. */
export class DerivationIndex {
  private readonly xsdVersion: XsdVersion;
  private readonly children = new Map<TypeDefinition, TypeDefinition[]>();

  constructor(schema: SchemaComponents) {
    this.xsdVersion = schema.xsdVersion;
    // An anonymous type can lie between two named ones.
    const types = new Set(schema.typeDefinitions);
    for (const type of types) {
      const base = type.baseTypeDefinition;
      if (base === undefined) continue;
      types.add(base);
      const siblings = this.children.get(base);
      if (siblings === undefined) this.children.set(base, [type]);
      else siblings.push(type);
    }
  }

  /**
   * The named types that are validly derived from `base`, itself included. The search passes over
   * the types in `visited` and adds to it, so calls that share the set find each type once.
   */
  derivedFrom(
    base: TypeDefinition,
    blocked: number,
    visited: Set<TypeDefinition> = new Set(),
  ): TypeDefinition[] {
    const found: TypeDefinition[] = [];
    const pending = [base];
    for (const type of pending) {
      if (visited.has(type)) continue;
      visited.add(type);
      if (type.name !== undefined) found.push(type);
      if ((blocked & RESTRICTION) === 0) {
        for (const member of substitutableMembers(type, this.xsdVersion)) pending.push(member);
      }
      for (const child of this.children.get(type) ?? []) {
        const extended = child.kind === "complexType" && child.derivationMethod === "extension";
        if ((blocked & (extended ? EXTENSION : RESTRICTION)) === 0) pending.push(child);
      }
    }
    return found;
  }
}
