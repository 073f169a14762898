import type { SimpleTypeDefinition } from "./components.js";
import type { Facet } from "./facets.js";

/** Whether the type has such a facet, or an item or member type has at any depth. */
export function dependsOnFacet(definition: SimpleTypeDefinition, kind: Facet["kind"]): boolean {
  return typesWithin(definition).some(({ facets }) => facets.some((facet) => facet.kind === kind));
}

/** The type itself, and its item and member types at any depth. */
export function typesWithin(definition: SimpleTypeDefinition): SimpleTypeDefinition[] {
  if (definition.variety === "atomic") return [definition];
  const reached = new Set([definition]);
  for (const type of reached) {
    if (type.itemTypeDefinition !== undefined) reached.add(type.itemTypeDefinition);
    for (const member of type.memberTypeDefinitions) reached.add(member);
  }
  return [...reached];
}
