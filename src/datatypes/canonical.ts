// The canonical lexical representations of XSD 1.0.
import { forEachAtom } from "../../templates/datatypes/atoms.js";
import { parseBoolean } from "../../templates/datatypes/boolean.js";
import { DAY, MONTH, TIME, YEAR } from "../../templates/datatypes/calendar.js";
import {
  type DateTime,
  formatTimezone,
  parseDateTime,
} from "../../templates/datatypes/date-time-value.js";
import { formatDecimal, parseDecimal } from "../../templates/datatypes/decimal-value.js";
import {
  formatScientific,
  parseDouble,
  parseSingle,
} from "../../templates/datatypes/floating-point-value.js";
import type { SimpleType } from "../../templates/datatypes/simple-type.js";
import type { SimpleTypeDefinition } from "../model/components.js";
import type { SchemaComponents } from "../model/schema.js";
import type { Literal } from "../model/source.js";
import { type ConstructorName, constructorOf } from "./constructors.js";
import { contextOf } from "./lexical-space.js";
import { checkLiteral } from "./literals.js";
import { runtimeType } from "./runtime-type.js";

const MINUTES_PER_DAY = 1440;

function withPoint(numeral: string): string {
  return numeral.includes(".") ? numeral : `${numeral}.0`;
}

/** The date and the time of day, some minutes later. */
function shift(value: DateTime, minutes: number): [date: string, time: string] {
  const year = BigInt(formatDecimal(value.year));
  // The calendar repeats every 400 years.
  const standIn = 2000 + Number(year % 400n);
  const { month, day, hour, minute, second, fraction } = value;
  const moment = new Date(Date.UTC(standIn, month - 1, day, hour, minute + minutes, second));
  const step = BigInt(moment.getUTCFullYear() - standIn);
  const shifted = year + step === 0n ? step : year + step;
  const text = moment.toISOString();
  return [
    String(shifted).replace(/\d+/, (digits) => digits.padStart(4, "0")) + text.slice(4, 10),
    text.slice(11, 19) + (fraction && `.${fraction}`),
  ];
}

function inUtc(text: string, fields: number): string {
  const value = parseDateTime(text, fields, false);
  const [date, time] = shift(value, -(value.timezone ?? 0));
  return `${fields === TIME ? "" : `${date}T`}${time}${value.timezone === undefined ? "" : "Z"}`;
}

/** The same day in its recoverable timezone, which is from -11:59 to +12:00. */
function canonicalDate(text: string): string {
  const value = parseDateTime(text, YEAR | MONTH | DAY, false);
  if (value.timezone === undefined) return text;
  const change = Math.floor(0.5 - value.timezone / MINUTES_PER_DAY) * MINUTES_PER_DAY;
  return shift(value, change)[0] + formatTimezone(value.timezone + change);
}

/** The other types have one spelling for each value, or no canonical one. */
const FORMS: Partial<Record<ConstructorName, (text: string) => string>> = {
  booleanType: (text) => String(parseBoolean(text)),
  decimalType: (text) => withPoint(formatDecimal(parseDecimal(text))),
  integerType: (text) => formatDecimal(parseDecimal(text)),
  floatType: (text) => formatScientific(parseSingle(text), parseSingle),
  doubleType: (text) => formatScientific(parseDouble(text), parseDouble),
  dateTimeType: (text) => inUtc(text, YEAR | MONTH | DAY | TIME),
  timeType: (text) => inUtc(text, TIME),
  dateType: canonicalDate,
  hexBinaryType: (text) => text.toUpperCase(),
  base64BinaryType: (text) => text.replaceAll(" ", ""),
};

/** A literal that is not valid stays as it is. */
export function canonicalForm(
  definition: SimpleTypeDefinition,
  literal: Literal,
  schema: SchemaComponents,
): string {
  if (checkLiteral(definition, literal, schema) !== undefined) return literal.lexicalForm;
  const definitions = new Map<SimpleType, SimpleTypeDefinition>();
  const reached = new Set([definition]);
  for (const each of reached) {
    definitions.set(runtimeType(each, schema), each);
    if (each.itemTypeDefinition !== undefined) reached.add(each.itemTypeDefinition);
    for (const member of each.memberTypeDefinitions) reached.add(member);
  }
  const atoms: string[] = [];
  const type = runtimeType(definition, schema);
  forEachAtom(type, literal.lexicalForm, contextOf(literal), (atomicType, text) => {
    atoms.push(FORMS[constructorOf(definitions.get(atomicType)!).name]?.(text) ?? text);
  });
  return atoms.join(" ");
}
