// `saxon:param`: from the caller's values, and from defaults, to XPath values of the declared type.
import { quote } from "../datatypes/faults.js";
import type { ParameterBinder } from "../engine/parameters.js";
import {
  booleanOf,
  describeAtomic,
  doubleOf,
  integerLiteral,
  untypedOf,
} from "../xpath/atomics.js";
import { atomize } from "../xpath/atomize.js";
import { xsDouble, xsFloat, xsString } from "../xpath/built-in-types.js";
import { castAs } from "../xpath/cast.js";
import type { DynamicContext, XPath } from "../xpath/context.js";
import { XPathError } from "../xpath/error.js";
import { hasCount, type Occurrence } from "../xpath/item-tests.js";
import {
  type Atomic,
  EMPTY,
  isNumeric,
  type SchemaType,
  type Sequence,
} from "../xpath/items.js";
import { derivesFrom } from "../xpath/schema-types.js";
import { Evaluation } from "./evaluation.js";
import { castText } from "../xpath/from-text.js";
import { decimalNumeral } from "../serialize/numerals.js";

export interface Parameter {
  /** `{uri}name` if it has a namespace. */
  readonly name: string;
  readonly type: SchemaType;
  readonly occurrence: Occurrence;
  readonly select?: XPath;
}

/** The code for a parameter that has no value, and needs one. */
export const NO_VALUE = "XTDE0050";

/** Gives its type to a parameter that stands alone, so that expressions can share it. */
export function compiledParameter(parameter: Parameter): Parameter {
  return parameter;
}

/** The function conversion rules of XPath 2.0, 3.1.5. */
function convert(
  values: Sequence<Atomic>,
  { type, occurrence }: Parameter,
): Sequence<Atomic> {
  if (!hasCount(values, occurrence)) {
    const message = `expected ${type.name}${occurrence}, but found ${values.length} values`;
    throw new XPathError("XPTY0004", message);
  }
  return values.map((value) => {
    if (derivesFrom(value.type, type)) return value;
    const isCast =
      value.kind === "untypedAtomic" ||
      (value.kind === "anyURI" && type === xsString) ||
      (isNumeric(value) &&
        (type === xsDouble || (type === xsFloat && value.kind !== "double")));
    if (isCast) return castAs([value], type, false)[0] as Atomic;
    throw new XPathError(
      "XPTY0004",
      `expected ${type.name}, but found ${describeAtomic(value)}`,
    );
  });
}

/** A string is read as the type spells its values, and a number may be one of any numeric type. */
function atomicFrom(value: unknown, type: SchemaType): Atomic {
  if (typeof value === "string") return untypedOf(value);
  if (typeof value === "boolean") return booleanOf(value);
  if (typeof value !== "number" && typeof value !== "bigint") {
    const found = value === null ? "null" : `a value of type ${typeof value}`;
    throw new XPathError(
      "XPTY0004",
      `expected ${type.name}, but found ${found}`,
    );
  }
  const isExact = typeof value === "bigint" || Number.isSafeInteger(value);
  if (type.primitive?.kind === "decimal" && (isExact || Number.isFinite(value)))
    return castText(isExact ? String(value) : decimalNumeral(value), type);
  if (isExact) return integerLiteral(String(value));
  return type === xsFloat
    ? (castAs([doubleOf(value)], type, false)[0] as Atomic)
    : doubleOf(value);
}

export function defaultOf(
  parameter: Parameter,
  context: DynamicContext,
): Sequence<Atomic> {
  const { name, occurrence, select } = parameter;
  if (select !== undefined) return convert(atomize(select(context)), parameter);
  if (hasCount(EMPTY, occurrence)) return EMPTY;
  throw new XPathError(
    NO_VALUE,
    `$${name} has no default, and was given no value`,
  );
}

export function parameterValue(
  parameter: Parameter,
  context: DynamicContext,
): Sequence {
  const value = context.parameters?.get(parameter.name) as Sequence | undefined;
  return value ?? defaultOf(parameter, context);
}

/** A default names only parameters that come before it. */
export function parameterBinder(
  parameters: readonly Parameter[],
): ParameterBinder {
  const names = parameters.map(({ name }) => name);
  return (params, episode) => {
    const given = new Map(Object.entries(params ?? {}));
    for (const name of given.keys()) {
      if (names.includes(name)) continue;
      const known = names.map(quote).join(", ");
      throw new RangeError(
        `the schema has no parameter ${quote(name)}; it has ${known}`,
      );
    }
    const values = new Map<string, Sequence>();
    const context = new Evaluation(undefined, EMPTY, episode, values);
    for (const parameter of parameters) {
      const { name, type } = parameter;
      const value = given.get(name);
      try {
        const items = (Array.isArray(value) ? value : [value]) as unknown[];
        values.set(
          name,
          value === undefined
            ? context.run(() => defaultOf(parameter, context))
            : convert(
                Array.from(items, (item) => atomicFrom(item, type)),
                parameter,
              ),
        );
      } catch (cause) {
        if (!(cause instanceof XPathError)) throw cause;
        throw new RangeError(
          `the parameter ${quote(name)} is invalid: ${cause.message}`,
          {
            cause,
          },
        );
      }
    }
    return values;
  };
}
