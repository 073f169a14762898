import type * as datatypes from "../../templates/datatypes/index.js";
import { nearestBuiltIn } from "../model/built-in-types.js";
import type { SimpleTypeDefinition } from "../model/components.js";
import type { Facet } from "../model/facets.js";

export type ConstructorName = keyof typeof datatypes;

/** A runtime function that makes simple types, and what it takes besides the common facets. */
export interface TypeConstructor {
  readonly name: ConstructorName;
  readonly facets: readonly Facet["kind"][];
  /** Whether it takes `xsdVersion`. */
  readonly versioned?: boolean;
}

const LENGTHS = ["length", "minLength", "maxLength"] as const;
const BOUNDS = ["minInclusive", "minExclusive", "maxInclusive", "maxExclusive"] as const;
const CALENDAR = [...BOUNDS, "explicitTimezone"] as const;

const STRING: TypeConstructor = { name: "stringType", facets: ["whiteSpace", ...LENGTHS] };

/** By the built-in types that have a lexical space of their own. */
const ATOMIC: Readonly<Record<string, TypeConstructor>> = {
  anySimpleType: STRING,
  string: STRING,
  language: { name: "languageType", facets: LENGTHS },
  NMTOKEN: { name: "nameTokenType", facets: LENGTHS },
  Name: { name: "nameType", facets: LENGTHS },
  NCName: { name: "ncNameType", facets: LENGTHS },
  ID: { name: "idType", facets: LENGTHS },
  IDREF: { name: "idRefType", facets: LENGTHS },
  ENTITY: { name: "entityType", facets: LENGTHS },
  boolean: { name: "booleanType", facets: [] },
  decimal: { name: "decimalType", facets: ["totalDigits", "fractionDigits", ...BOUNDS] },
  integer: { name: "integerType", facets: ["totalDigits", ...BOUNDS] },
  float: { name: "floatType", facets: BOUNDS, versioned: true },
  double: { name: "doubleType", facets: BOUNDS, versioned: true },
  duration: { name: "durationType", facets: BOUNDS },
  yearMonthDuration: { name: "yearMonthDurationType", facets: BOUNDS },
  dayTimeDuration: { name: "dayTimeDurationType", facets: BOUNDS },
  dateTime: { name: "dateTimeType", facets: CALENDAR, versioned: true },
  date: { name: "dateType", facets: CALENDAR, versioned: true },
  time: { name: "timeType", facets: CALENDAR },
  gYearMonth: { name: "gYearMonthType", facets: CALENDAR, versioned: true },
  gYear: { name: "gYearType", facets: CALENDAR, versioned: true },
  gMonthDay: { name: "gMonthDayType", facets: CALENDAR },
  gMonth: { name: "gMonthType", facets: CALENDAR },
  gDay: { name: "gDayType", facets: CALENDAR },
  hexBinary: { name: "hexBinaryType", facets: LENGTHS },
  base64Binary: { name: "base64BinaryType", facets: LENGTHS },
  anyURI: { name: "anyUriType", facets: LENGTHS, versioned: true },
  // The length facets apply to these two, but every value satisfies them.
  QName: { name: "qNameType", facets: [] },
  NOTATION: { name: "notationType", facets: [] },
};

export function constructorOf(definition: SimpleTypeDefinition): TypeConstructor {
  if (definition.variety === "list") return { name: "listType", facets: LENGTHS, versioned: true };
  if (definition.variety === "union") return { name: "unionType", facets: [] };
  let builtIn = nearestBuiltIn(definition);
  while (!Object.hasOwn(ATOMIC, builtIn.name!)) {
    if (builtIn.baseTypeDefinition?.kind !== "simpleType") return STRING;
    builtIn = builtIn.baseTypeDefinition;
  }
  return ATOMIC[builtIn.name!]!;
}
