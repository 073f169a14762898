// The built-in types, but for those of dates, times and durations.
import { anyUriType } from "../datatypes/any-uri.js";
import { base64BinaryType, hexBinaryType } from "../datatypes/binary.js";
import { booleanType } from "../datatypes/boolean.js";
import { decimalType, integerType } from "../datatypes/decimal.js";
import { doubleType, floatType } from "../datatypes/floating-point.js";
import { listType } from "../datatypes/list.js";
import {
  entityType,
  idRefType,
  idType,
  languageType,
  nameTokenType,
  nameType,
  ncNameType,
} from "../datatypes/name.js";
import { notationType, qNameType } from "../datatypes/qname.js";
import { stringType } from "../datatypes/string.js";
import { unionType } from "../datatypes/union.js";
import type { SchemaType } from "./items.js";
import {
  BASE64_BINARY,
  BOOLEAN,
  DECIMAL,
  DOUBLE,
  FLOAT,
  HEX_BINARY,
  namePrimitive,
  textPrimitive,
} from "./primitives.js";
import {
  listOfType,
  primitiveType,
  restrictedType,
  unionOfTypes,
} from "./schema-types.js";

function boundedInteger(
  name: string,
  base: SchemaType,
  least: string,
  greatest: string,
): SchemaType {
  const bounds = {
    ...(least && { minInclusive: least }),
    ...(greatest && { maxInclusive: greatest }),
  };
  return restrictedType(name, base, integerType(bounds));
}

function nonEmptyList(name: string, item: SchemaType): SchemaType {
  return listOfType(
    name,
    item,
    listType({ itemType: item.simpleType!, minLength: 1 }),
  );
}

export const xsUntypedAtomic: SchemaType = /* @__PURE__ */ primitiveType(
  "xs:untypedAtomic",
  /* @__PURE__ */ textPrimitive("untypedAtomic"),
  /* @__PURE__ */ stringType(),
);
export const xsString: SchemaType = /* @__PURE__ */ primitiveType(
  "xs:string",
  /* @__PURE__ */ textPrimitive("string"),
  /* @__PURE__ */ stringType(),
);
export const xsAnyURI: SchemaType = /* @__PURE__ */ primitiveType(
  "xs:anyURI",
  /* @__PURE__ */ textPrimitive("anyURI"),
  /* @__PURE__ */ anyUriType(),
);
export const xsBoolean: SchemaType = /* @__PURE__ */ primitiveType(
  "xs:boolean",
  BOOLEAN,
  /* @__PURE__ */ booleanType(),
);
export const xsDecimal: SchemaType = /* @__PURE__ */ primitiveType(
  "xs:decimal",
  DECIMAL,
  /* @__PURE__ */ decimalType(),
);
export const xsFloat: SchemaType = /* @__PURE__ */ primitiveType(
  "xs:float",
  FLOAT,
  /* @__PURE__ */ floatType(),
);
export const xsDouble: SchemaType = /* @__PURE__ */ primitiveType(
  "xs:double",
  DOUBLE,
  /* @__PURE__ */ doubleType(),
);
export const xsHexBinary: SchemaType = /* @__PURE__ */ primitiveType(
  "xs:hexBinary",
  HEX_BINARY,
  /* @__PURE__ */ hexBinaryType(),
);
export const xsBase64Binary: SchemaType = /* @__PURE__ */ primitiveType(
  "xs:base64Binary",
  BASE64_BINARY,
  /* @__PURE__ */ base64BinaryType(),
);
export const xsQName: SchemaType = /* @__PURE__ */ primitiveType(
  "xs:QName",
  /* @__PURE__ */ namePrimitive("QName"),
  /* @__PURE__ */ qNameType(),
);
export const xsNOTATION: SchemaType = /* @__PURE__ */ primitiveType(
  "xs:NOTATION",
  /* @__PURE__ */ namePrimitive("NOTATION"),
  /* @__PURE__ */ notationType(),
);

export const xsNormalizedString: SchemaType = /* @__PURE__ */ restrictedType(
  "xs:normalizedString",
  xsString,
  /* @__PURE__ */ stringType({ whiteSpace: "replace" }),
);
export const xsToken: SchemaType = /* @__PURE__ */ restrictedType(
  "xs:token",
  xsNormalizedString,
  /* @__PURE__ */ stringType({ whiteSpace: "collapse" }),
);
export const xsLanguage: SchemaType = /* @__PURE__ */ restrictedType(
  "xs:language",
  xsToken,
  /* @__PURE__ */ languageType(),
);
export const xsNMTOKEN: SchemaType = /* @__PURE__ */ restrictedType(
  "xs:NMTOKEN",
  xsToken,
  /* @__PURE__ */ nameTokenType(),
);
export const xsName: SchemaType = /* @__PURE__ */ restrictedType(
  "xs:Name",
  xsToken,
  /* @__PURE__ */ nameType(),
);
export const xsNCName: SchemaType = /* @__PURE__ */ restrictedType(
  "xs:NCName",
  xsName,
  /* @__PURE__ */ ncNameType(),
);
export const xsID: SchemaType = /* @__PURE__ */ restrictedType(
  "xs:ID",
  xsNCName,
  /* @__PURE__ */ idType(),
);
export const xsIDREF: SchemaType = /* @__PURE__ */ restrictedType(
  "xs:IDREF",
  xsNCName,
  /* @__PURE__ */ idRefType(),
);
export const xsENTITY: SchemaType = /* @__PURE__ */ restrictedType(
  "xs:ENTITY",
  xsNCName,
  /* @__PURE__ */ entityType(),
);

export const xsInteger: SchemaType = /* @__PURE__ */ restrictedType(
  "xs:integer",
  xsDecimal,
  /* @__PURE__ */ integerType(),
);
export const xsNonPositiveInteger: SchemaType = /* @__PURE__ */ boundedInteger(
  "xs:nonPositiveInteger",
  xsInteger,
  "",
  "0",
);
export const xsNegativeInteger: SchemaType = /* @__PURE__ */ boundedInteger(
  "xs:negativeInteger",
  xsNonPositiveInteger,
  "",
  "-1",
);
export const xsLong: SchemaType = /* @__PURE__ */ boundedInteger(
  "xs:long",
  xsInteger,
  "-9223372036854775808",
  "9223372036854775807",
);
export const xsInt: SchemaType = /* @__PURE__ */ boundedInteger(
  "xs:int",
  xsLong,
  "-2147483648",
  "2147483647",
);
export const xsShort: SchemaType = /* @__PURE__ */ boundedInteger(
  "xs:short",
  xsInt,
  "-32768",
  "32767",
);
export const xsByte: SchemaType = /* @__PURE__ */ boundedInteger(
  "xs:byte",
  xsShort,
  "-128",
  "127",
);
export const xsNonNegativeInteger: SchemaType = /* @__PURE__ */ boundedInteger(
  "xs:nonNegativeInteger",
  xsInteger,
  "0",
  "",
);
export const xsUnsignedLong: SchemaType = /* @__PURE__ */ boundedInteger(
  "xs:unsignedLong",
  xsNonNegativeInteger,
  "0",
  "18446744073709551615",
);
export const xsUnsignedInt: SchemaType = /* @__PURE__ */ boundedInteger(
  "xs:unsignedInt",
  xsUnsignedLong,
  "0",
  "4294967295",
);
export const xsUnsignedShort: SchemaType = /* @__PURE__ */ boundedInteger(
  "xs:unsignedShort",
  xsUnsignedInt,
  "0",
  "65535",
);
export const xsUnsignedByte: SchemaType = /* @__PURE__ */ boundedInteger(
  "xs:unsignedByte",
  xsUnsignedShort,
  "0",
  "255",
);
export const xsPositiveInteger: SchemaType = /* @__PURE__ */ boundedInteger(
  "xs:positiveInteger",
  xsNonNegativeInteger,
  "1",
  "",
);

export const xsNMTOKENS: SchemaType = /* @__PURE__ */ nonEmptyList(
  "xs:NMTOKENS",
  xsNMTOKEN,
);
export const xsIDREFS: SchemaType = /* @__PURE__ */ nonEmptyList(
  "xs:IDREFS",
  xsIDREF,
);
export const xsENTITIES: SchemaType = /* @__PURE__ */ nonEmptyList(
  "xs:ENTITIES",
  xsENTITY,
);
export const xsError: SchemaType = /* @__PURE__ */ unionOfTypes(
  "xs:error",
  [],
  /* @__PURE__ */ unionType({ memberTypes: [] }),
);
