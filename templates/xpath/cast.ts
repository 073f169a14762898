// The casting table of Functions and Operators, section 17.
import { base64BinaryCodec, hexBinaryCodec } from "../binding/binary-codecs.js";
import type { Codec } from "../binding/codec.js";
import { encodeUtf8 } from "../xml/utf8.js";
import {
  atomicOf,
  atomicToString,
  describeAtomic,
  integerOf,
  toDouble,
  toFloat,
} from "./atomics.js";
import { atomize, atomizeOptional, effectiveBoolean } from "./atomize.js";
import { xsInteger } from "./built-in-types.js";
import { XPathError } from "./error.js";
import { type Exact, exactFromNumber, roundExact } from "./exact.js";
import {
  castText,
  faultOfText,
  hasPrefixes,
  NO_PREFIXES,
  prefixContext,
  requireValid,
} from "./from-text.js";
import {
  type Atomic,
  EMPTY,
  isNumeric,
  type NumericAtomic,
  type SchemaType,
  type Sequence,
} from "./items.js";
import { derivesFrom, primitiveTypeOf } from "./schema-types.js";
import {
  dateTimeOf,
  xsDayTimeDuration,
  xsYearMonthDuration,
} from "./temporal-types.js";

/** By prefix, with "" for the default namespace of elements and types. */
export type Namespaces = Readonly<Record<string, string>>;

function toExact(number: NumericAtomic, type: SchemaType): Exact {
  if (number.kind !== "decimal" && !Number.isFinite(number.value)) {
    throw new XPathError(
      "FOCA0002",
      `cannot cast ${describeAtomic(number)} to ${type.name}`,
    );
  }
  const exact =
    number.kind === "decimal" ? number.value : exactFromNumber(number.value);
  return derivesFrom(type, xsInteger) ? roundExact(exact, "truncate") : exact;
}

function recode(text: string, from: Codec, to: Codec): string | undefined {
  return to.write(
    from.read(encodeUtf8(text), 0, text.length, NO_PREFIXES),
    () => "",
  );
}

/** The value in the target's primitive type. Undefined where the table says no. */
function convert(
  source: Atomic,
  type: SchemaType,
): Atomic["value"] | undefined {
  const { kind } = type.primitive!;
  if (source.kind === "boolean" || isNumeric(source)) {
    const number =
      source.kind === "boolean" ? integerOf(Number(source.value)) : source;
    if (kind === "decimal") return toExact(number, type);
    if (kind === "double") return toDouble(number);
    if (kind === "float") return toFloat(number);
    return kind === "boolean" ? effectiveBoolean([number]) : undefined;
  }
  if (source.kind === "duration" && kind === "duration") {
    return {
      months: derivesFrom(type, xsDayTimeDuration) ? 0 : source.value.months,
      seconds: derivesFrom(type, xsYearMonthDuration)
        ? 0
        : source.value.seconds,
    };
  }
  if (source.kind === kind) return source.value;
  if (source.kind === "dateTime" || source.kind === "date") {
    const permitted =
      kind === "time" ? source.kind === "dateTime" : /^(date|g)/.test(kind);
    return permitted ? dateTimeOf(type, source.value).value : undefined;
  }
  if (source.kind === "hexBinary" && kind === "base64Binary")
    return recode(source.value, hexBinaryCodec, base64BinaryCodec);
  if (source.kind === "base64Binary" && kind === "hexBinary")
    return recode(source.value, base64BinaryCodec, hexBinaryCodec);
  return undefined;
}

/** The target is a built-in atomic type, since an expression can name no other. */
function castAtomic(source: Atomic, type: SchemaType): Atomic {
  if (source.type === type) return source;
  const { kind } = type.primitive!;
  if (derivesFrom(source.type, type)) return atomicOf(type, source.value);
  if (
    source.kind === "string" ||
    source.kind === "untypedAtomic" ||
    kind === "string" ||
    kind === "untypedAtomic"
  ) {
    return castText(atomicToString(source), type);
  }
  const value = convert(source, type);
  if (value === undefined)
    throw new XPathError(
      "XPTY0004",
      `cannot cast ${describeAtomic(source)} to ${type.name}`,
    );
  const result = atomicOf(type, value);
  if (type !== primitiveTypeOf(type))
    requireValid(atomicToString(result), type, NO_PREFIXES);
  return result;
}

/** `namespaces` is given for a string literal alone, since no other string can become a QName. */
export function castAs(
  sequence: Sequence,
  type: SchemaType,
  optional: boolean,
  namespaces?: Namespaces,
): Sequence {
  const source = atomizeOptional(sequence);
  if (source === undefined) {
    if (optional) return EMPTY;
    throw new XPathError(
      "XPTY0004",
      `cannot cast an empty sequence to ${type.name}`,
    );
  }
  if (
    namespaces === undefined ||
    source.kind !== "string" ||
    !hasPrefixes(type)
  )
    return [castAtomic(source, type)];
  const context = prefixContext((prefix) =>
    Object.hasOwn(namespaces, prefix) ? namespaces[prefix] : undefined,
  );
  return [castText(source.value, type, context)];
}

export function castableAs(
  sequence: Sequence,
  type: SchemaType,
  optional: boolean,
  namespaces?: Namespaces,
): boolean {
  const atomics = atomize(sequence);
  const source = atomics[0];
  if (source === undefined || atomics.length > 1)
    return optional && source === undefined;
  // The common case makes no error only to catch it.
  if (
    (source.kind === "string" || source.kind === "untypedAtomic") &&
    !hasPrefixes(type)
  ) {
    return (
      derivesFrom(source.type, type) ||
      faultOfText(source.value, type, NO_PREFIXES) === undefined
    );
  }
  try {
    castAs(atomics, type, optional, namespaces);
    return true;
  } catch (error) {
    if (error instanceof XPathError) return false;
    throw error;
  }
}
