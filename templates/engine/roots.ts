import { nameKey } from "../xml/names.js";
import type { ElementDeclaration } from "./components.js";
import { listAlternatives, quote } from "./errors.js";
import type { LinkedSchema } from "./linked-schema.js";
import {
  ABSTRACT,
  COMPLEX,
  type ElementRow,
  GLOBAL,
  PREFIXED,
  PREFIXED_TYPE,
  ROOT,
  type TypeRow,
} from "./tables.js";

type Row = ElementRow | TypeRow;

function prefixed(schema: LinkedSchema, [localName, namespace]: Row): string {
  const { prefix } = schema.names.namespaces[namespace]!;
  return prefix === "" ? localName : `${prefix}:${localName}`;
}

/** The name by which the API knows a root element, or with `PREFIXED_TYPE` a type. */
export function rootName(
  schema: LinkedSchema,
  row: Row,
  flag: number = PREFIXED,
): string {
  return row[3] & flag ? prefixed(schema, row) : row[0];
}

/** The indexes of the elements that may be the document element. */
export function rootIndexes(schema: LinkedSchema): number[] {
  return schema.tables.elements.flatMap((row, index) =>
    row[3] & ROOT ? [index] : [],
  );
}

/** The declarations that a valid document may start with. */
export function permittedRoots({
  schema,
  requiredRoot,
}: {
  schema: LinkedSchema;
  requiredRoot: ElementDeclaration | undefined;
}): ElementDeclaration[] {
  const roots = requiredRoot
    ? [requiredRoot]
    : rootIndexes(schema).map((index) => schema.element(index));
  return roots.filter(({ flags }) => !(flags & ABSTRACT));
}

/** The index of a root or a type. A name that has none is the caller's mistake, so it throws. */
export function findRow(
  schema: LinkedSchema,
  option: "root" | "type" | "simple type",
  name: string,
): number {
  const key = `${option} ${name}`;
  let index = schema.namedRows.get(key);
  if (index !== undefined) return index;
  const { elements, types, namespaces } = schema.tables;
  const [rows, flag]: [readonly Row[], number] =
    option === "root" ? [elements, PREFIXED] : [types, PREFIXED_TYPE];
  // xs:anyType, the one without a base, is left out: a module may lack what its wildcards would find.
  const candidates = rows.filter(
    (row) =>
      row[3] & (option === "root" ? ROOT : GLOBAL) &&
      row[2] >= 0 &&
      !(option === "simple type" && row[3] & COMPLEX),
  );
  const found = candidates.find((row) => {
    const expanded = nameKey(namespaces[row[1]]![0], row[0]);
    return [
      rootName(schema, row, flag),
      prefixed(schema, row),
      expanded,
    ].includes(name.replace(/^\{\}/, ""));
  });
  if (found === undefined) {
    const names = candidates.map((row) => quote(rootName(schema, row, flag)));
    throw new RangeError(
      `the ${option === "root" ? "option root" : option} is ${quote(name)}, but must be ${listAlternatives(names)}`,
    );
  }
  schema.namedRows.set(key, (index = rows.indexOf(found)));
  return index;
}

export function findRoot(
  schema: LinkedSchema,
  name: string,
): ElementDeclaration {
  return schema.element(findRow(schema, "root", name));
}

/** The index of a named type. */
export function findType(schema: LinkedSchema, name: string): number {
  return findRow(schema, "type", name);
}
