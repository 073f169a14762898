// Values come from JavaScript as well as TypeScript, so nothing is taken for granted of them.
import { excerpt, listAlternatives, quote } from "../engine/errors.js";
import { Refusal, type ValuePath } from "../markup/refusal.js";

export type Members = Readonly<Record<string, unknown>>;

function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}

/** False for arrays, dates, maps and the like, whose content is not in their properties. */
export function isObject(value: unknown): value is Members {
  if (typeof value !== "object" || value === null) return false;
  return (
    Object.getPrototypeOf(value) === Object.prototype ||
    tagOf(value) === "Object"
  );
}

export function isArray(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

/** What an object inherits is no property of it. */
export function own(object: Members, key: string | number): unknown {
  return Object.hasOwn(object, key) ? object[key] : undefined;
}

function describe(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (typeof value === "string") return `the string ${quote(value)}`;
  if (
    typeof value === "number" ||
    typeof value === "bigint" ||
    typeof value === "boolean"
  ) {
    return `the ${typeof value} ${excerpt(String(value))}`;
  }
  if (typeof value !== "object") return `a ${typeof value}`;
  return isArray(value)
    ? "an array"
    : isObject(value)
      ? "an object"
      : `a ${tagOf(value)}`;
}

export function wrongType(
  expected: string,
  value: unknown,
  ...steps: ValuePath
): Refusal {
  return new Refusal(
    "value-type",
    `must be ${expected}, not ${describe(value)}`,
    ...steps,
  );
}

export function oneOf(names: Iterable<string>): string {
  return listAlternatives([...names].map(quote));
}

export function unknownProperty(
  key: string,
  known: readonly string[],
): Refusal {
  const near = known.find((name) => name.toLowerCase() === key.toLowerCase());
  const hint =
    known.length === 0
      ? "this object has none"
      : `expected ${oneOf(near ? [near] : known)}`;
  return new Refusal("value-unknown-property", `is unknown; ${hint}`, key);
}

/**
 * Refuses an object with properties other than `keys`. The result inherits none of those, so they
 * can be read without `own`. It is the object itself if that has them in their order.
 */
export function objectWith(keys: readonly string[], value: unknown): Members {
  if (!isObject(value))
    throw wrongType(`an object { ${keys.join(", ")} }`, value);
  const found = Object.keys(value);
  let at = 0;
  while (at < found.length && found[at] === keys[at]) at++;
  if (at === found.length) {
    while (at < keys.length && value[keys[at]!] === undefined) at++;
    if (at === keys.length) return value;
  }
  for (const key of found) {
    if (!keys.includes(key) && value[key] !== undefined)
      throw unknownProperty(key, keys);
  }
  const copy: Record<string, unknown> = {};
  for (const key of keys) copy[key] = own(value, key);
  return copy;
}

/** `key` is the property that has the value. */
export function asString(value: unknown, key: string): string {
  if (typeof value !== "string") throw wrongType("a string", value, key);
  return value;
}

/** Runs `action` on a part of the value in hand, so that a refusal leads to that part. */
export function within<Result>(
  step: string | number,
  action: () => Result,
): Result {
  try {
    return action();
  } catch (thrown) {
    if (thrown instanceof Refusal) thrown.steps.unshift(step);
    throw thrown;
  }
}
