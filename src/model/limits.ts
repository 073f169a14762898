import { OptionError } from "./option-error.js";

/** Bounds on what the compiler takes on. `Infinity` lifts one. */
export interface CompileLimits {
  /** Levels of elements in a schema document, of groups, and of derivation or substitution; 500. */
  readonly maxSchemaDepth?: number | undefined;
  /** Characters that the entities of one schema document expand to; 10,000,000. */
  readonly maxSchemaEntityExpansion?: number | undefined;
  /** Particles of a content model, or members of a union, with references expanded; 100,000. */
  readonly maxTypeSize?: number | undefined;
  /** States searched to prove that one content model restricts another; 20,000. */
  readonly maxRestrictionStates?: number | undefined;
  /** Levels of an XPath expression or a pattern; 200. */
  readonly maxExpressionDepth?: number | undefined;
  /** Parts of a pattern, with its repeated groups written out; 1,000,000. */
  readonly maxPatternSize?: number | undefined;
}

export type LimitName = keyof CompileLimits;
export type Limits = Readonly<Record<LimitName, number>>;

/** The compiler recurses over what the two depths bound, and so do the tools that read its output. */
export const DEFAULT_LIMITS: Limits = {
  maxSchemaDepth: 500,
  maxSchemaEntityExpansion: 10_000_000,
  maxTypeSize: 100_000,
  maxRestrictionStates: 20_000,
  maxExpressionDepth: 200,
  maxPatternSize: 1_000_000,
};

export const LIMIT_VALUES = "a positive whole number or Infinity";

export function isLimitValue(value: unknown): value is number {
  return value === Infinity || (Number.isInteger(value) && (value as number) > 0);
}

export function mapLimits<Value>(valueOf: (name: LimitName) => Value): Record<LimitName, Value> {
  const names = Object.keys(DEFAULT_LIMITS) as LimitName[];
  return Object.fromEntries(names.map((name) => [name, valueOf(name)])) as Record<LimitName, Value>;
}

/** The limits among `options`, with the defaults for the rest. */
export function limitsOf(options: CompileLimits): Limits {
  return mapLimits((name) => {
    const value = options[name] ?? DEFAULT_LIMITS[name];
    if (!isLimitValue(value)) throw new OptionError(`"${name}" must be ${LIMIT_VALUES}`);
    return value;
  });
}

export function flagOf(name: LimitName): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** Ends the message of a `limit-` diagnostic. */
export function howToRaise(name: LimitName): string {
  return ` (${name}, or --${flagOf(name)}, raises the limit)`;
}
