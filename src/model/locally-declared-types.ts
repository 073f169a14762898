// The declarations that give a complex type's locally declared types (Structures 1.1, 3.4.4.1).
import type {
  AttributeDeclaration,
  ComplexTypeDefinition,
  ElementDeclaration,
  TypeDefinition,
} from "./components.js";
import { keyOf } from "./disallowed-names.js";
import { containedDeclarations } from "./particles.js";

/** By `expandedNameKey`: the type's own declarations, and then those of the nearest ancestor. */
function gather<Declaration extends ElementDeclaration | AttributeDeclaration>(
  start: ComplexTypeDefinition,
  declarationsIn: (type: ComplexTypeDefinition) => readonly Declaration[],
): Map<string, Declaration> {
  const found = new Map<string, Declaration>();
  let type: TypeDefinition | undefined = start;
  for (; type?.kind === "complexType"; type = type.baseTypeDefinition) {
    for (const declaration of declarationsIn(type))
      if (!found.has(keyOf(declaration))) found.set(keyOf(declaration), declaration);
  }
  return found;
}

/** The content models of the type and its ancestors must be within the size limits. */
export function locallyDeclaredElements(
  type: ComplexTypeDefinition,
): Map<string, ElementDeclaration> {
  return gather(type, ({ contentType }) =>
    "particle" in contentType ? containedDeclarations(contentType.particle) : [],
  );
}

export function locallyDeclaredAttributes(
  type: ComplexTypeDefinition,
): Map<string, AttributeDeclaration> {
  return gather(type, ({ attributeUses }) => attributeUses.map((use) => use.attributeDeclaration));
}
