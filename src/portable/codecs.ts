// How a value of the model is written as JSON, and how it is checked when it is read back.
import type { NamespaceBindings } from "../model/source.js";

/** What a model file holds once, and refers to from everywhere else. */
export interface ModelWriter {
  component(component: object): number | string;
  source(uri: string): number;
  bindings(bindings: NamespaceBindings): number;
}

export interface ModelReader {
  /** With its kind in the file. Its properties may not have been read yet. */
  component(reference: unknown): { kind: string; component: object } | undefined;
  readonly sources: readonly string[];
  readonly bindings: readonly NamespaceBindings[];
}

export interface Codec<Value> {
  /** Gives `undefined` for a property that the file leaves out. */
  readonly write: (value: Value, writer: ModelWriter) => unknown;
  /** `path` is the place in the file, such as `components[3].name`. */
  readonly read: (json: unknown, path: string, reader: ModelReader) => Value;
}

/** A codec for every property, so that nothing can be added to the model and lost in the file. */
export type Properties<Value> = { readonly [Key in keyof Required<Value>]: Codec<Value[Key]> };

export class ModelDamage extends Error {
  override readonly name = "ModelDamage";
}

const SHOWN_LENGTH = 40;

export function mismatch(json: unknown, path: string, expected: string): never {
  if (json === undefined) throw new ModelDamage(`${path} is missing: it must be ${expected}`);
  let found = Array.isArray(json) ? "an array" : "an object";
  if (typeof json !== "object" || json === null) found = JSON.stringify(json);
  if (found.length > SHOWN_LENGTH) found = `${found.slice(0, SHOWN_LENGTH)}...`;
  throw new ModelDamage(`${path} must be ${expected}, not ${found}`);
}

export function asObject(json: unknown, path: string): Readonly<Record<string, unknown>> {
  const isObject = typeof json === "object" && json !== null && !Array.isArray(json);
  return isObject ? (json as Record<string, unknown>) : mismatch(json, path, "an object");
}

/** A value that is the same in the model and in the file. */
export function plain<Value>(expected: string, accepts: (json: unknown) => boolean): Codec<Value> {
  return {
    write: (value) => value,
    read: (json, path) => (accepts(json) ? (json as Value) : mismatch(json, path, expected)),
  };
}

export const text: Codec<string> = plain("a string", (json) => typeof json === "string");

export function count(least: number): Codec<number> {
  return plain(
    `a whole number from ${least}`,
    (json) => Number.isSafeInteger(json) && (json as number) >= least && !Object.is(json, -0),
  );
}

export function oneOf<const Value extends string>(...values: Value[]): Codec<Value> {
  const expected = values.map((value) => `"${value}"`).join(" or ");
  return plain(expected, (json) => values.includes(json as Value));
}

export const flag: Codec<boolean> = {
  write: (value) => value || undefined,
  read: (json = false, path) =>
    typeof json === "boolean" ? json : mismatch(json, path, "true or false"),
};

export function optional<Value>(codec: Codec<Value>): Codec<Value | undefined> {
  return {
    write: (value, writer) => (value === undefined ? undefined : codec.write(value, writer)),
    read: (json, path, reader) => (json === undefined ? undefined : codec.read(json, path, reader)),
  };
}

export function list<Item>(
  item: Codec<Item>,
  { nonEmpty }: { nonEmpty?: true } = {},
): Codec<readonly Item[]> {
  return {
    write: (items, writer) =>
      items.length === 0 ? undefined : items.map((one) => item.write(one, writer)),
    read(json, path, reader) {
      const items = json === undefined ? [] : json;
      if (!Array.isArray(items) || (nonEmpty && items.length === 0))
        return mismatch(json, path, nonEmpty ? "an array that is not empty" : "an array");
      return items.map((one, index) => item.read(one, `${path}[${index}]`, reader));
    },
  };
}

/** The file has the properties in the order given here, whichever way the object was built. */
export function record<Value>(properties: Properties<Value>): Codec<Value> {
  const entries = Object.entries(properties as Record<string, Codec<unknown>>);
  return {
    write(value, writer) {
      const json: Record<string, unknown> = {};
      for (const [key, codec] of entries)
        json[key] = codec.write(value[key as keyof Value], writer);
      return json;
    },
    read(json, path, reader) {
      const object = asObject(json, path);
      for (const key of Object.keys(object)) {
        if (Object.hasOwn(properties, key)) continue;
        const shown = JSON.stringify(key.slice(0, SHOWN_LENGTH));
        throw new ModelDamage(`${path} has the unknown property ${shown}`);
      }
      const value: Record<string, unknown> = {};
      for (const [key, codec] of entries)
        value[key] = codec.read(object[key], `${path}.${key}`, reader);
      return value as Value;
    },
  };
}

export function reference<Target extends object>(...kinds: string[]): Codec<Target> {
  const expected = `a reference to a component of kind ${kinds.join(" or ")}`;
  return {
    write: (component, writer) => writer.component(component),
    read(json, path, reader) {
      const target = reader.component(json);
      const fits = target !== undefined && kinds.includes(target.kind);
      return fits ? (target.component as Target) : mismatch(json, path, expected);
    },
  };
}

/** The entry of one of the file's tables that `json` is the index of. */
export function entryOf<Entry>(
  table: readonly Entry[],
  name: string,
  json: unknown,
  path: string,
): Entry {
  const entry = typeof json === "number" ? table[json] : undefined;
  return entry ?? mismatch(json, path, `an index into "${name}"`);
}
