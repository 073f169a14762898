import {
  type ElementRow,
  GLOBAL,
  type SchemaTables,
  type TypeRow,
} from "./tables.js";

/** By the index of a type, the local name of the first element that has it. */
export function firstElementNames(
  elements: readonly ElementRow[],
): Map<number, string> {
  const names = new Map<number, string>();
  for (const row of elements) if (!names.has(row[2])) names.set(row[2], row[0]);
  return names;
}

/**
 * Many large schemas give each element a type of its own, named with a suffix. Their tables leave
 * those names out, to be smaller. This puts them back.
 */
export function withTypeNames(
  suffix: string,
  tables: SchemaTables,
): SchemaTables {
  const names = firstElementNames(tables.elements);
  const types = tables.types.map((row, index) =>
    row[0] === "" && row[3] & GLOBAL
      ? ([names.get(index)! + suffix, ...row.slice(1)] as unknown as TypeRow)
      : row,
  );
  return { ...tables, types };
}
