// The types are true: tsc accepts a parsed value, printed as a literal, as the declared type.

/** A TypeScript file for a generated module's folder that declares each value as a `Root`. */
export function valuesFile(values: ReadonlyMap<string, unknown>) {
  const declarations = [...values].map(
    ([document, value], index) =>
      `// ${JSON.stringify(document)}\nexport const value${index}: Root = ${literal(value)};\n`,
  );
  return [`import type { Root } from "./types.js";\n`, ...declarations].join("\n");
}

/** Throws on what is no plain data, which a literal would misrepresent. */
export function literal(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (Object.is(value, -0)) return "-0";
  if (typeof value === "number" || typeof value === "boolean" || value === null) return `${value}`;
  if (value instanceof Uint8Array) return `new Uint8Array(${value.length})`;
  if (Array.isArray(value)) return `[${Array.from(value, literal).join(",\n")}]`;
  if (typeof value !== "object" || Object.getPrototypeOf(value) !== Object.prototype) {
    throw new Error(`a parsed value holds ${typeof value} that is no plain data`);
  }
  const properties = Object.entries(value).map(([key, member]) => {
    // Only a computed `__proto__` is an own property.
    const name = key === "__proto__" ? `["__proto__"]` : JSON.stringify(key);
    return `${name}: ${literal(member)}`;
  });
  return `{ ${properties.join(", ")} }`;
}
