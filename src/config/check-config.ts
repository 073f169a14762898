import type { Config, ModuleConfig, SharedConfig } from "../define-config.js";
import { closestName } from "../../templates/xml/closest-name.js";
import { isLimitValue, LIMIT_VALUES, mapLimits } from "../model/limits.js";

/** Gives the faults of the value found at `place`, such as `modules[0].out`. */
type Check = (value: unknown, place: string) => string[];

/** The keys of the options whose flags are singular, since they repeat. */
const KEYS_OF_FLAGS = new Map([
  ["root", "roots"],
  ["prefix", "prefixes"],
  ["schema", "schemas"],
]);

function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === "[object Object]";
}

function mismatch(place: string, expected: string, value: unknown): string {
  const subject = place === "" ? "the configuration" : place;
  return `${subject} must be ${expected}, not ${describe(value)}`;
}

function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "number") return `the number ${value}`;
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) return value.length === 0 ? "an empty array" : "an array";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

/** Ends a message about `word` with the candidate that was probably meant, if there is one. */
export function suggestion(word: string, candidates: Iterable<string>): string {
  const closest = closestName(word, candidates);
  return closest === undefined ? "" : `; did you mean "${closest}"?`;
}

const text: Check = (value, place) =>
  typeof value === "string" && value !== "" ? [] : [mismatch(place, "a non-empty string", value)];

const boolean: Check = (value, place) =>
  typeof value === "boolean" ? [] : [mismatch(place, "true or false", value)];

const limit: Check = (value, place) =>
  isLimitValue(value) ? [] : [mismatch(place, LIMIT_VALUES, value)];

const prefixes: Check = (value, place) =>
  isRecord(value)
    ? Object.entries(value)
        .filter(([, namespace]) => typeof namespace !== "string")
        .map(([prefix, namespace]) => mismatch(`${place}.${prefix}`, "a string", namespace))
    : [mismatch(place, "an object from prefixes to namespaces", value)];

function oneOf(...choices: string[]): Check {
  return (value, place) => {
    if (typeof value === "string" && choices.includes(value)) return [];
    const fault = mismatch(place, choices.map((choice) => `"${choice}"`).join(" or "), value);
    return [typeof value === "string" ? fault + suggestion(value, choices) : fault];
  };
}

function arrayOf(item: Check): Check {
  return (value, place) =>
    Array.isArray(value) && value.length > 0
      ? Array.from(value).flatMap((each, index) => item(each, `${place}[${index}]`))
      : [mismatch(place, "a non-empty array", value)];
}

function objectOf<T>(checks: Record<keyof T & string, Check>, required: string[]): Check {
  const known = new Map<string, Check>(Object.entries(checks));
  return (value, place) => {
    if (!isRecord(value)) return [mismatch(place, "an object", value)];
    const placeOf = (key: string): string => (place === "" ? key : `${place}.${key}`);
    const missing = new Set(required.filter((key) => value[key] === undefined));
    const faults = Object.entries(value).flatMap(([key, each]) => {
      const check = known.get(key);
      if (check !== undefined) return each === undefined ? [] : check(each, placeOf(key));
      const meant = KEYS_OF_FLAGS.get(key) ?? key;
      if (place === "" && Object.hasOwn(OWN_KEYS, meant))
        return [`${key} belongs to a module: write modules: [{ ${meant}: ... }]`];
      const closest = closestName(meant, known.keys());
      if (closest !== undefined) missing.delete(closest);
      const hint = suggestion(meant, known.keys()) || `; use ${[...known.keys()].join(", ")}`;
      return [`${placeOf(key)} is an unknown key${hint}`];
    });
    return [...faults, ...[...missing].map((key) => `${placeOf(key)} is missing`)];
  };
}

const OWN_KEYS = { schemas: arrayOf(text), out: text, roots: arrayOf(text) };

const SHARED_KEYS: Record<keyof SharedConfig, Check> = {
  xsdVersion: oneOf("1.0", "1.1"),
  catalog: text,
  lenient: boolean,
  prefixes,
  integer: oneOf("bigint", "number"),
  decimal: oneOf("string", "number"),
  runtime: text,
  target: oneOf("ts", "js"),
  importExtension: oneOf("js", "ts", "none"),
  ...mapLimits(() => limit),
};

const checkModule = objectOf<ModuleConfig>({ ...OWN_KEYS, ...SHARED_KEYS }, ["schemas", "out"]);
const checkConfig = objectOf<Config>({ modules: arrayOf(checkModule), ...SHARED_KEYS }, [
  "modules",
]);

/** Every way in which `value` is not a `Config`. */
export function configFaults(value: unknown): string[] {
  return checkConfig(value, "");
}
