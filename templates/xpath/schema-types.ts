// Type annotations, and how they derive from each other.
import type { SimpleType } from "../datatypes/simple-type.js";
import type { Primitive, SchemaType } from "./items.js";

function define(name: string, parts: Partial<SchemaType>): SchemaType {
  const { base, primitive, simpleType, itemType, memberTypes, content } = parts;
  return { name, base, primitive, simpleType, itemType, memberTypes, content };
}

export const xsAnyType: SchemaType = /* @__PURE__ */ define("xs:anyType", {
  content: "mixed",
});
export const xsUntyped: SchemaType = /* @__PURE__ */ restrictedType(
  "xs:untyped",
  xsAnyType,
);
export const xsAnySimpleType: SchemaType = /* @__PURE__ */ define(
  "xs:anySimpleType",
  {
    base: xsAnyType,
  },
);
export const xsAnyAtomicType: SchemaType = /* @__PURE__ */ restrictedType(
  "xs:anyAtomicType",
  xsAnySimpleType,
);

export function primitiveType(
  name: string,
  primitive: Primitive,
  simpleType: SimpleType,
  base: SchemaType = xsAnyAtomicType,
): SchemaType {
  return define(name, { base, primitive, simpleType });
}

/** `simpleType` checks all the facets, inherited ones too. The default is the base's. */
export function restrictedType(
  name: string,
  base: SchemaType,
  simpleType?: SimpleType,
): SchemaType {
  return define(name, {
    ...base,
    base,
    simpleType: simpleType ?? base.simpleType,
  });
}

export function listOfType(
  name: string,
  itemType: SchemaType,
  simpleType: SimpleType,
): SchemaType {
  return define(name, { base: xsAnySimpleType, itemType, simpleType });
}

export function unionOfTypes(
  name: string,
  memberTypes: readonly SchemaType[],
  simpleType: SimpleType,
): SchemaType {
  return define(name, { base: xsAnySimpleType, memberTypes, simpleType });
}

export function complexSchemaType(
  name: string,
  base: SchemaType,
  content: NonNullable<SchemaType["content"]>,
): SchemaType {
  return define(name, { base, content });
}

/** `derives-from`. A member derives from its union, but not from a restriction of that. */
export function derivesFrom(type: SchemaType, ancestor: SchemaType): boolean {
  for (
    let each: SchemaType | undefined = type;
    each !== undefined;
    each = each.base
  ) {
    if (each === ancestor) return true;
  }
  return (
    ancestor.memberTypes !== undefined &&
    ancestor.base === xsAnySimpleType &&
    ancestor.memberTypes.some((member) => derivesFrom(type, member))
  );
}

/** For an atomic type. */
export function primitiveTypeOf(type: SchemaType): SchemaType {
  while (type.base!.primitive === type.primitive) type = type.base!;
  return type;
}
