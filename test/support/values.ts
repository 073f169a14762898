import { expect } from "vitest";
import { loadSchema, type SchemaOptions } from "./schemas.js";

/** The body of a simple type that restricts a built-in one. A list of values repeats the facet. */
export function restriction(base: string, facets: Record<string, string | number | string[]> = {}) {
  const children = Object.entries(facets).flatMap(([facet, values]) =>
    [values].flat().map((value) => `<xs:${facet} value="${value}"/>`),
  );
  return `<xs:restriction base="xs:${base}">${children.join("")}</xs:restriction>`;
}

/** Checks values, given as XML text, against the simple type with this body. */
export async function loadType(body: string, options: SchemaOptions & { globals?: string } = {}) {
  const { globals = "", ...schemaOptions } = options;
  const element = `<xs:element name="v"><xs:simpleType>${body}</xs:simpleType></xs:element>`;
  const module = await loadSchema(element + globals, schemaOptions);
  const errors = (value: string) => module.validate(`<v>${value}</v>`).errors;
  return {
    module,
    errors,
    accepts(...values: string[]) {
      expect(values.filter((value) => errors(value).length > 0)).toEqual([]);
    },
    refuses(code: string, ...values: string[]) {
      const found = values.map((value) => [value, ...errors(value).map((error) => error.code)]);
      expect(found).toEqual(values.map((value) => [value, code]));
    },
  };
}
