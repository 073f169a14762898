// The values that a schema itself spells: facets, defaults and fixed values.
import type { Order } from "../../templates/datatypes/bounds.js";
import { DAY, MONTH, TIME, YEAR } from "../../templates/datatypes/calendar.js";
import { compareDateTimes, parseDateTime } from "../../templates/datatypes/date-time-value.js";
import { compareDecimals, parseDecimal } from "../../templates/datatypes/decimal-value.js";
import { compareDurations, parseDuration } from "../../templates/datatypes/duration-value.js";
import {
  compareFloats,
  parseDouble,
  parseSingle,
} from "../../templates/datatypes/floating-point-value.js";
import type { ValueFault } from "../../templates/datatypes/simple-type.js";
import { normalize } from "../../templates/datatypes/white-space.js";
import type { SimpleTypeDefinition } from "../model/components.js";
import type { SchemaComponents, XsdVersion } from "../model/schema.js";
import type { Literal } from "../model/source.js";
import { contextOf, faultOf, spellsPrimitiveValue } from "./lexical-space.js";
import { runtimeType } from "./runtime-type.js";

type Comparison = (a: string, b: string, xsdVersion: XsdVersion) => Order;

function calendarOrder(fields: number): Comparison {
  return (a, b, xsdVersion) =>
    compareDateTimes(
      parseDateTime(a, fields, xsdVersion !== "1.0"),
      parseDateTime(b, fields, xsdVersion !== "1.0"),
    );
}

/** By the primitives that are ordered. */
const ORDERS: Readonly<Record<string, Comparison>> = {
  decimal: (a, b) => compareDecimals(parseDecimal(a), parseDecimal(b)),
  float: (a, b, xsdVersion) => compareFloats(parseSingle(a), parseSingle(b), xsdVersion),
  double: (a, b, xsdVersion) => compareFloats(parseDouble(a), parseDouble(b), xsdVersion),
  duration: (a, b) => compareDurations(parseDuration(a), parseDuration(b)),
  dateTime: calendarOrder(YEAR | MONTH | DAY | TIME),
  date: calendarOrder(YEAR | MONTH | DAY),
  time: calendarOrder(TIME),
  gYearMonth: calendarOrder(YEAR | MONTH),
  gYear: calendarOrder(YEAR),
  gMonthDay: calendarOrder(MONTH | DAY),
  gMonth: calendarOrder(MONTH),
  gDay: calendarOrder(DAY),
};

export function checkLiteral(
  definition: SimpleTypeDefinition,
  literal: Literal,
  schema: SchemaComponents,
): ValueFault | undefined {
  return faultOf(runtimeType(definition, schema), literal);
}

/** A string that two literals share exactly when their values are equal or identical. */
export function literalKey(
  definition: SimpleTypeDefinition,
  literal: Literal,
  schema: SchemaComponents,
): string {
  return spellsPrimitiveValue(definition, literal, schema.xsdVersion)
    ? runtimeType(definition, schema).key(literal.lexicalForm, contextOf(literal))
    : `?${literal.lexicalForm}`;
}

/** Undefined if the type has no order, a literal is malformed, or the two are incomparable. */
export function compareLiterals(
  definition: SimpleTypeDefinition,
  a: Literal,
  b: Literal,
  { xsdVersion }: SchemaComponents,
): Order {
  if (![a, b].every((literal) => spellsPrimitiveValue(definition, literal, xsdVersion))) {
    return undefined;
  }
  return ORDERS[definition.primitiveTypeDefinition?.name ?? ""]?.(
    normalize(a.lexicalForm, "collapse"),
    normalize(b.lexicalForm, "collapse"),
    xsdVersion,
  );
}
