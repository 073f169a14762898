import { nameKey } from "../xml/names.js";
import type { ElementDeclaration } from "./components.js";
import { listAlternatives, quote } from "./errors.js";
import type { LinkedSchema } from "./linked-schema.js";
import { type ElementRow, PREFIXED, ROOT } from "./tables.js";

function prefixed(schema: LinkedSchema, [localName, namespace]: ElementRow): string {
  const { prefix } = schema.names.namespaces[namespace]!;
  return prefix === "" ? localName : `${prefix}:${localName}`;
}

/** The name by which the API knows a root element. */
export function rootName(schema: LinkedSchema, row: ElementRow): string {
  return row[3] & PREFIXED ? prefixed(schema, row) : row[0];
}

/** The indexes of the elements that may be the document element. */
export function rootIndexes(schema: LinkedSchema): number[] {
  return schema.tables.elements.flatMap((row, index) => (row[3] & ROOT ? [index] : []));
}

/** Resolves the option `root`. A name that is no root is the caller's mistake, so it throws. */
export function findRoot(schema: LinkedSchema, name: string): ElementDeclaration {
  let declaration = schema.roots.get(name);
  if (declaration !== undefined) return declaration;
  const { elements, namespaces } = schema.tables;
  const roots = rootIndexes(schema);
  const index = roots.find((candidate) => {
    const row = elements[candidate]!;
    const expanded = nameKey(namespaces[row[1]]![0], row[0]);
    return [rootName(schema, row), prefixed(schema, row), expanded].includes(
      name.replace(/^\{\}/, ""),
    );
  });
  if (index === undefined) {
    const names = roots.map((root) => quote(rootName(schema, elements[root]!)));
    throw new RangeError(
      `the option root is ${quote(name)}, but must be ${listAlternatives(names)}`,
    );
  }
  schema.roots.set(name, (declaration = schema.element(index)));
  return declaration;
}
