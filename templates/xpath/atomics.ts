// Making atomic values, and reading them as strings and numbers.
import { quote } from "../datatypes/faults.js";
import { parseSingle } from "../datatypes/floating-point-value.js";
import {
  xsAnyURI,
  xsBoolean,
  xsDecimal,
  xsDouble,
  xsFloat,
  xsInteger,
  xsQName,
  xsString,
  xsUntypedAtomic,
} from "./built-in-types.js";
import { type Exact, exactToNumber, formatExact, parseExact } from "./exact.js";
import type {
  Atomic,
  BooleanAtomic,
  DecimalAtomic,
  FloatingAtomic,
  NumericAtomic,
  QNameAtomic,
  SchemaType,
  Sequence,
  StringAtomic,
} from "./items.js";

/** The value must be one of the type's. */
export function atomicOf(type: SchemaType, value: Atomic["value"]): Atomic {
  return { kind: type.primitive!.kind, type, value } as Atomic;
}

export function stringOf(value: string): StringAtomic {
  return { kind: "string", type: xsString, value };
}

export function untypedOf(value: string): StringAtomic {
  return { kind: "untypedAtomic", type: xsUntypedAtomic, value };
}

export function anyUriOf(value: string): StringAtomic {
  return { kind: "anyURI", type: xsAnyURI, value };
}

const TRUE: readonly [BooleanAtomic] = [
  { kind: "boolean", type: xsBoolean, value: true },
];
const FALSE: readonly [BooleanAtomic] = [
  { kind: "boolean", type: xsBoolean, value: false },
];

export function booleanSequence(value: boolean): Sequence<BooleanAtomic> {
  return value ? TRUE : FALSE;
}

export function booleanOf(value: boolean): BooleanAtomic {
  return (value ? TRUE : FALSE)[0];
}

export function integerOf(value: Exact): DecimalAtomic {
  return { kind: "decimal", type: xsInteger, value };
}

export function decimalOf(value: Exact): DecimalAtomic {
  return { kind: "decimal", type: xsDecimal, value };
}

export function integerLiteral(text: string): DecimalAtomic {
  return integerOf(parseExact(text));
}

export function decimalLiteral(text: string): DecimalAtomic {
  return decimalOf(parseExact(text));
}

export function doubleOf(value: number): FloatingAtomic {
  return { kind: "double", type: xsDouble, value };
}

/** Rounds to the nearest float. */
export function floatOf(value: number): FloatingAtomic {
  return { kind: "float", type: xsFloat, value: Math.fround(value) };
}

export function qNameOf(
  namespace: string,
  localName: string,
  prefix: string = "",
): QNameAtomic {
  return {
    kind: "QName",
    type: xsQName,
    value: { namespace, localName, prefix },
  };
}

export function atomicToString({ type, value }: Atomic): string {
  return type.primitive!.format(value);
}

/** For messages. */
export function describeAtomic(atomic: Atomic): string {
  return `the ${atomic.type.name} ${quote(atomicToString(atomic))}`;
}

export function toDouble(number: NumericAtomic): number {
  return number.kind === "decimal" ? exactToNumber(number.value) : number.value;
}

export function toFloat(number: NumericAtomic): number {
  // Going through a double would round twice.
  return number.kind === "decimal"
    ? parseSingle(formatExact(number.value))
    : Math.fround(number.value);
}
