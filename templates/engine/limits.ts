import type { Fault } from "./errors.js";

/** Past a limit, validation ends with an error that names the option. `Infinity` lifts a limit. */
export interface LimitOptions {
  /** How deep elements may nest. The default is 10,000. */
  readonly maxDepth?: number | undefined;
  /** The attributes and namespace declarations of one element. The default is 10,000. */
  readonly maxAttributes?: number | undefined;
  /** The UTF-8 bytes of a local name or a prefix. The default is 10,000. */
  readonly maxNameLength?: number | undefined;
  /** The UTF-8 bytes of a value, tag or comment that is held in memory. The default is 500 million. */
  readonly maxValueLength?: number | undefined;
  /** The UTF-8 bytes of the DOCTYPE. The default is 10 million. */
  readonly maxDoctypeLength?: number | undefined;
  /** The characters that entities and DTD defaults may add to a document. The default is 10 million. */
  readonly maxEntityExpansion?: number | undefined;
  /** The nodes of the tree that is held for an assertion. The default is 2 million. */
  readonly maxAssertionNodes?: number | undefined;
  /** The steps of one evaluation of an XPath, back-references included. The default is 50 million. */
  readonly maxXPathSteps?: number | undefined;
}

export type Limits = { readonly [Option in keyof LimitOptions]-?: number };

export const DEFAULT_LIMITS: Limits = {
  maxDepth: 10_000,
  maxAttributes: 10_000,
  maxNameLength: 10_000,
  // Just below the longest string of V8.
  maxValueLength: 500_000_000,
  maxDoctypeLength: 10_000_000,
  maxEntityExpansion: 10_000_000,
  maxAssertionNodes: 2_000_000,
  maxXPathSteps: 50_000_000,
};

/** The value of an option that counts something. */
export function countOption(
  name: string,
  value: number | undefined,
  fallback: number,
): number {
  if (value === undefined) return fallback;
  if (value === Infinity || (Number.isInteger(value) && value >= 0))
    return value;
  throw new RangeError(
    `the option ${name} must be a whole number from 0, or Infinity`,
  );
}

export function limitsOf(options: LimitOptions): Limits {
  let limits = DEFAULT_LIMITS;
  for (const key in options) {
    const name = key as keyof Limits;
    if (Object.hasOwn(DEFAULT_LIMITS, name))
      limits = {
        ...limits,
        [name]: countOption(name, options[name], limits[name]),
      };
  }
  return limits;
}

/** `excess` has "#" where the limit goes. The code follows from the option: `limit-name-length`. */
export function limitFault(
  limits: Limits,
  option: keyof Limits,
  excess: string,
): Fault {
  return {
    code: `limit${option
      .slice(3)
      .replace(/[A-Z]+/g, "-$&")
      .toLowerCase()}`,
    message: `${excess.replace("#", `more than ${limits[option]}`)}; the option ${option} allows more`,
  };
}

/** For what JavaScript throws at a string, array, map or number too large for it; else undefined. */
export function capacityFault(thrown: unknown): Fault | undefined {
  // Only the message tells these from the RangeError of a caller's callback.
  return thrown instanceof RangeError &&
    /^Invalid .*(string|array) length|allocation|maximum .*size|too (big|large) to|out of memory/i.test(
      thrown.message,
    )
    ? {
        code: "limit-memory",
        message: `JavaScript cannot hold this much, whatever maxValueLength allows: ${thrown.message}`,
      }
    : undefined;
}
