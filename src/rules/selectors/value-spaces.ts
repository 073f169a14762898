import type { SimpleTypeDefinition, TypeDefinition } from "../../model/components.js";
import type { Nodes, PossibleNodes } from "./possible-nodes.js";

/** Stands for the empty list, which all list types share. */
export const EMPTY_LIST = "";

/**
 * The primitive types of the values that the nodes can have; values of different primitives are
 * never equal. Undefined if they can have any.
 */
export function valueSpaces(nodes: Nodes, possible: PossibleNodes): Set<string> | undefined {
  if (nodes === "unknown") return undefined;
  const elementTypes = possible.typesOf(nodes.filter((node) => node.kind === "element"));
  if (elementTypes === "unknown") return undefined;
  const attributes = nodes.filter((node) => node.kind === "attribute");
  const types = new Set<SimpleTypeDefinition>([
    ...attributes.map(({ typeDefinition }) => typeDefinition),
    ...elementTypes.flatMap(simpleContentOf),
  ]);
  const spaces = new Set<string>();
  // The loop also visits the types that it adds.
  for (const type of types) {
    if (type.missing !== undefined) return undefined;
    if (type.variety === "union") {
      for (const member of type.memberTypeDefinitions) types.add(member);
    } else if (type.itemTypeDefinition) {
      // A list of one item equals that item.
      types.add(type.itemTypeDefinition);
      spaces.add(EMPTY_LIST);
    } else {
      const primitive = type.primitiveTypeDefinition?.name;
      if (primitive === undefined) return undefined;
      spaces.add(primitive);
    }
  }
  return spaces;
}

function simpleContentOf(type: TypeDefinition): SimpleTypeDefinition[] {
  if (type.kind === "simpleType") return [type];
  return type.contentType.variety === "simple" ? [type.contentType.simpleTypeDefinition] : [];
}
