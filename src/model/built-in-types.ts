import type { ComplexTypeDefinition, SimpleTypeDefinition, TypeDefinition } from "./components.js";
import { type Facet, restrictFacets } from "./facets.js";
import { XSD_NAMESPACE } from "./names.js";
import type { XsdVersion } from "./schema.js";
import type { Component, Literal } from "./source.js";
import type { Wildcard } from "./wildcards.js";

/** What every built-in component has in place of a source. */
export const BUILT_IN: Component = {
  location: { uri: XSD_NAMESPACE, line: 1, column: 1 },
  annotations: [],
};

/** All but `string`, which alone leaves its whitespace open. */
const COLLAPSED_PRIMITIVES = [
  "boolean",
  "decimal",
  "float",
  "double",
  "duration",
  "dateTime",
  "time",
  "date",
  "gYearMonth",
  "gYear",
  "gMonthDay",
  "gDay",
  "gMonth",
  "hexBinary",
  "base64Binary",
  "anyURI",
  "QName",
  "NOTATION",
];

const INTEGERS: readonly (readonly [name: string, base: string, min?: string, max?: string])[] = [
  ["nonPositiveInteger", "integer", "", "0"],
  ["negativeInteger", "nonPositiveInteger", "", "-1"],
  ["long", "integer", "-9223372036854775808", "9223372036854775807"],
  ["int", "long", "-2147483648", "2147483647"],
  ["short", "int", "-32768", "32767"],
  ["byte", "short", "-128", "127"],
  ["nonNegativeInteger", "integer", "0"],
  ["unsignedLong", "nonNegativeInteger", "", "18446744073709551615"],
  ["unsignedInt", "unsignedLong", "", "4294967295"],
  ["unsignedShort", "unsignedInt", "", "65535"],
  ["unsignedByte", "unsignedShort", "", "255"],
  ["positiveInteger", "nonNegativeInteger", "1"],
];

const cache = new Map<XsdVersion, ReadonlyMap<string, TypeDefinition>>();

/**
 * The built-in types, each after its base. They have no pattern facets: the runtime knows the
 * lexical spaces of `integer`, `language`, `Name`, `NCName`, `NMTOKEN` and the durations by name.
 */
export function builtInTypes(xsdVersion: XsdVersion): readonly TypeDefinition[] {
  return [...typesByName(xsdVersion).values()];
}

export function builtInType(name: "anyType", xsdVersion: XsdVersion): ComplexTypeDefinition;
export function builtInType(
  name: "anySimpleType" | "string" | "boolean" | "anyURI" | "QName" | "ID" | "NOTATION",
  xsdVersion: XsdVersion,
): SimpleTypeDefinition;
export function builtInType(name: string, xsdVersion: XsdVersion): TypeDefinition | undefined;
export function builtInType(name: string, xsdVersion: XsdVersion): TypeDefinition | undefined {
  return typesByName(xsdVersion).get(name);
}

export function isBuiltIn(type: TypeDefinition): boolean {
  return type.location === BUILT_IN.location && type.name !== undefined;
}

/** Whether it is `anySimpleType` or `anyAtomicType`, from which no schema may construct a type. */
export function isSpecial(type: TypeDefinition): boolean {
  return isBuiltIn(type) && (type.name === "anySimpleType" || type.name === "anyAtomicType");
}

/** Whether it is `xs:error`, against which nothing is valid. */
export function isErrorType(type: TypeDefinition): boolean {
  return type.name === "error" && isBuiltIn(type);
}

/** The type itself if it is built in, otherwise the first built-in type among its bases. */
export function nearestBuiltIn(type: SimpleTypeDefinition): SimpleTypeDefinition;
export function nearestBuiltIn(type: TypeDefinition): TypeDefinition;
export function nearestBuiltIn(type: TypeDefinition): TypeDefinition {
  let current = type;
  while (!isBuiltIn(current)) current = current.baseTypeDefinition!;
  return current;
}

/** The facet that every list type starts with. */
export const LIST_WHITE_SPACE: Facet = whiteSpace("collapse", true);

function typesByName(xsdVersion: XsdVersion): ReadonlyMap<string, TypeDefinition> {
  let types = cache.get(xsdVersion);
  if (types === undefined) cache.set(xsdVersion, (types = defineTypes(xsdVersion)));
  return types;
}

function defineTypes(xsdVersion: XsdVersion): Map<string, TypeDefinition> {
  const anyType = defineAnyType();
  const anySimpleType: SimpleTypeDefinition = {
    ...BUILT_IN,
    kind: "simpleType",
    name: "anySimpleType",
    targetNamespace: XSD_NAMESPACE,
    baseTypeDefinition: anyType,
    missing: undefined,
    final: [],
    variety: undefined,
    facets: [],
    primitiveTypeDefinition: undefined,
    itemTypeDefinition: undefined,
    memberTypeDefinitions: [],
  };
  const types = new Map([["anySimpleType", anySimpleType]]);
  if (xsdVersion === "1.1") {
    const name = "anyAtomicType";
    types.set(name, {
      ...anySimpleType,
      name,
      baseTypeDefinition: anySimpleType,
      variety: "atomic",
    });
  }

  function primitive(name: string, facet: Facet): void {
    const type = {
      ...anySimpleType,
      name,
      baseTypeDefinition: types.get("anyAtomicType") ?? anySimpleType,
      variety: "atomic" as const,
      facets: [facet],
    };
    type.primitiveTypeDefinition = type;
    types.set(name, type);
  }

  function restriction(name: string, baseName: string, ...facets: Facet[]): void {
    const base = types.get(baseName)!;
    types.set(name, {
      ...base,
      name,
      baseTypeDefinition: base,
      facets: restrictFacets(base.facets, facets),
    });
  }

  function list(name: string, itemName: string): void {
    types.set(name, {
      ...anySimpleType,
      name,
      baseTypeDefinition: anySimpleType,
      variety: "list",
      facets: [LIST_WHITE_SPACE, { ...BUILT_IN, kind: "minLength", value: 1, fixed: false }],
      itemTypeDefinition: types.get(itemName),
    });
  }

  primitive("string", whiteSpace("preserve", false));
  for (const name of COLLAPSED_PRIMITIVES) primitive(name, whiteSpace("collapse", true));
  restriction("normalizedString", "string", whiteSpace("replace", false));
  restriction("token", "normalizedString", whiteSpace("collapse", false));
  for (const name of ["language", "NMTOKEN", "Name"]) restriction(name, "token");
  restriction("NCName", "Name");
  for (const name of ["ID", "IDREF", "ENTITY"]) restriction(name, "NCName");
  list("NMTOKENS", "NMTOKEN");
  list("IDREFS", "IDREF");
  list("ENTITIES", "ENTITY");
  restriction("integer", "decimal", { ...BUILT_IN, kind: "fractionDigits", value: 0, fixed: true });
  for (const [name, base, min, max] of INTEGERS)
    restriction(name, base, ...bound("minInclusive", min), ...bound("maxInclusive", max));
  if (xsdVersion === "1.1") {
    restriction("yearMonthDuration", "duration");
    restriction("dayTimeDuration", "duration");
    const zoned: Facet = { ...BUILT_IN, kind: "explicitTimezone", value: "required", fixed: true };
    restriction("dateTimeStamp", "dateTime", zoned);
    types.set("error", {
      ...anySimpleType,
      name: "error",
      baseTypeDefinition: anySimpleType,
      final: ["extension", "restriction", "list", "union"],
      variety: "union",
    });
  }
  return new Map<string, TypeDefinition>([["anyType", anyType], ...types]);
}

function defineAnyType(): ComplexTypeDefinition {
  const wildcard: Wildcard = {
    ...BUILT_IN,
    kind: "wildcard",
    namespaceConstraint: { variety: "any", namespaces: [], disallowedNames: [] },
    processContents: "lax",
  };
  const once = { ...BUILT_IN, kind: "particle", minOccurs: 1, maxOccurs: 1 } as const;
  const particles = [{ ...once, minOccurs: 0, maxOccurs: Infinity, term: wildcard }];
  const term = { ...BUILT_IN, kind: "modelGroup", compositor: "sequence", particles } as const;
  return {
    ...BUILT_IN,
    kind: "complexType",
    name: "anyType",
    targetNamespace: XSD_NAMESPACE,
    baseTypeDefinition: undefined,
    missing: undefined,
    final: [],
    derivationMethod: "restriction",
    abstract: false,
    prohibitedSubstitutions: [],
    attributeUses: [],
    attributeWildcard: wildcard,
    contentType: { variety: "mixed", particle: { ...once, term } },
    assertions: [],
  };
}

function whiteSpace(value: "preserve" | "replace" | "collapse", fixed: boolean): Facet {
  return { ...BUILT_IN, kind: "whiteSpace", value, fixed };
}

function bound(kind: "minInclusive" | "maxInclusive", lexicalForm: string | undefined): Facet[] {
  if (!lexicalForm) return [];
  const value: Literal = { lexicalForm, namespaces: new Map(), location: BUILT_IN.location };
  return [{ ...BUILT_IN, kind, value, fixed: false }];
}
