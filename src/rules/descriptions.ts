// How messages name components.
import type { BuiltSchema } from "../build/built-schema.js";
import { isBuiltIn } from "../model/built-in-types.js";
import type {
  AttributeDeclaration,
  ElementDeclaration,
  TypeDefinition,
} from "../model/components.js";
import { alternativesOf } from "../model/type-tables.js";

export function describeDeclaration({
  kind,
  name,
}: ElementDeclaration | AttributeDeclaration): string {
  return `${kind} "${name}"`;
}

/** Names a type, and an anonymous one by the component that it is a part of. */
export function typeDescriber(built: BuiltSchema): (type: TypeDefinition) => string {
  let roles: Map<TypeDefinition, string> | undefined;
  return (type) => {
    if (type.name !== undefined) return describeNamedType(type);
    roles ??= anonymousTypeRoles(built);
    return roles.get(type) ?? "an anonymous type";
  };
}

function describeNamedType(type: TypeDefinition): string {
  return `type "${isBuiltIn(type) ? "xs:" : ""}${type.name}"`;
}

function anonymousTypeRoles({ components, all }: BuiltSchema): Map<TypeDefinition, string> {
  const roles = new Map<TypeDefinition, string>();
  const assign = (type: TypeDefinition | undefined, role: string): void => {
    if (type !== undefined && type.name === undefined && !roles.has(type)) roles.set(type, role);
  };
  const assignParts = (type: TypeDefinition, owner: string): void => {
    assign(type.baseTypeDefinition, `the base of ${owner}`);
    if (type.kind === "simpleType") {
      assign(type.itemTypeDefinition, `the item type of ${owner}`);
      for (const member of type.memberTypeDefinitions) assign(member, `a member of ${owner}`);
    } else if (type.contentType.variety === "simple") {
      assign(type.contentType.simpleTypeDefinition, `the content of ${owner}`);
    }
  };

  const declarations = [...all.elements, ...all.attributes];
  for (const declaration of declarations)
    assign(declaration.typeDefinition, `the type of ${describeDeclaration(declaration)}`);
  for (const element of all.elements) {
    for (const { typeDefinition } of alternativesOf(element))
      assign(typeDefinition, `the type of an alternative of ${describeDeclaration(element)}`);
  }
  for (const type of components.typeDefinitions) assignParts(type, describeNamedType(type));
  for (const [type, role] of roles) assignParts(type, role);
  return roles;
}
