// The canonical representations of XSD 1.0, in which it judges default and fixed values.
import { parseBoolean } from "../../templates/datatypes/boolean.js";
import { parseDouble, parseSingle } from "../../templates/datatypes/floating-point-value.js";
import { normalize, splitItems } from "../../templates/datatypes/white-space.js";
import { checkLiteral } from "../datatypes/literals.js";
import { builtInType } from "../model/built-in-types.js";
import type { SimpleTypeDefinition } from "../model/components.js";
import { isDerivedFrom } from "../model/derivation.js";
import type { SchemaComponents } from "../model/schema.js";
import type { Literal } from "../model/source.js";

const DATE_TIME = /^(-?\d+)-(\d+)-(\d+)T(\d+):(\d+):(\d+)(\.\d+)?(Z|[+-]\d+:\d+)?$/;

/** By primitive. The literals of the others are canonical, or have no canonical form. */
const FORMS: Readonly<Record<string, (text: string) => string>> = {
  boolean: (text) => String(parseBoolean(text)),
  decimal: canonicalDecimal,
  float: (text) => canonicalFloat(parseSingle(text), Math.fround),
  double: (text) => canonicalFloat(parseDouble(text), Number),
  hexBinary: (text) => text.toUpperCase(),
  base64Binary: (text) => text.replaceAll(" ", ""),
  dateTime: canonicalDateTime,
  time: (text) => canonicalDateTime(`2000-01-01T${text}`).split("T")[1]!,
  date: canonicalDate,
};

/** The literal must be valid for the type. */
export function canonicalForm(
  type: SimpleTypeDefinition,
  literal: Literal,
  schema: SchemaComponents,
): string {
  const { itemTypeDefinition: item, memberTypeDefinitions: members } = type;
  const text = normalize(literal.lexicalForm, "collapse");
  if (item !== undefined) {
    return splitItems(text)
      .map((lexicalForm) => canonicalForm(item, { ...literal, lexicalForm }, schema))
      .join(" ");
  }
  const member = members.find((each) => checkLiteral(each, literal, schema) === undefined);
  if (member !== undefined) return canonicalForm(member, literal, schema);
  if (isDerivedFrom(type, builtInType("integer", "1.0")!, [], "1.0")) return String(BigInt(text));
  return FORMS[type.primitiveTypeDefinition?.name ?? ""]?.(text) ?? literal.lexicalForm;
}

function withoutTrailingZeros(digits: string): string {
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return digits.slice(0, end);
}

function canonicalDecimal(text: string): string {
  const [whole = "", fraction = ""] = text.replace(/^[+-]/, "").split(".");
  const magnitude = `${BigInt(whole)}.${withoutTrailingZeros(fraction) || "0"}`;
  return text.startsWith("-") && magnitude !== "0.0" ? `-${magnitude}` : magnitude;
}

/** With the fewest digits that `round` takes back to the value. */
function canonicalFloat(value: number, round: (value: number) => number): string {
  if (!Number.isFinite(value)) return String(value).replace("Infinity", "INF");
  let digits = 0;
  while (round(Number(value.toExponential(digits))) !== value) digits++;
  const [mantissa, exponent] = value.toExponential(digits).split("e");
  return `${mantissa}${digits === 0 ? ".0" : ""}E${Number(exponent)}`;
}

/** Minutes ahead of UTC. */
function offsetOf(zone: string | undefined): number {
  if (zone === undefined || zone === "Z") return 0;
  return Number(zone.slice(0, 3)) * 60 + Number(zone[0] + zone.slice(4));
}

function canonicalDateTime(text: string): string {
  const [, written, month, day, hour, minute, second, fraction = "", zone] = DATE_TIME.exec(text)!;
  // The calendar repeats after 400 years, so a year that `Date` can hold stands in for any.
  const proxy = 2000 + Number(BigInt(written!) % 400n);
  const minutes = Number(hour) * 60 + Number(minute) - offsetOf(zone);
  const moment = new Date(Date.UTC(proxy, Number(month) - 1, Number(day), 0, minutes));
  const carry = BigInt(moment.getUTCFullYear() - proxy);
  // There is no year 0.
  const year = BigInt(written!) + carry || carry;
  const digits = String(year < 0n ? -year : year).padStart(4, "0");
  const seconds = second + withoutTrailingZeros(fraction).replace(/\.$/, "");
  return `${year < 0n ? "-" : ""}${digits}${moment.toISOString().slice(4, 17)}${seconds}${zone ? "Z" : ""}`;
}

/** The day of the interval's midpoint, in a time zone from -11:59 to +12:00. */
function canonicalDate(text: string): string {
  const zone = /Z$|[+-]\d\d:\d\d$/.exec(text)?.[0];
  if (zone === undefined) return text;
  const [day] = canonicalDateTime(`${text.slice(0, -zone.length)}T12:00:00${zone}`).split("T");
  const offset = 720 - ((2160 - offsetOf(zone)) % 1440);
  if (offset === 0) return `${day}Z`;
  const clock = new Date(Math.abs(offset) * 60_000).toISOString().slice(11, 16);
  return `${day}${offset < 0 ? "-" : "+"}${clock}`;
}
