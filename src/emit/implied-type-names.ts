import type { ElementRow } from "../../templates/engine/tables.js";
import { firstElementNames } from "../../templates/engine/type-names.js";
import type { TypeDefinition } from "../model/components.js";
import type { Printable } from "./code.js";
import type { Row } from "./table.js";

/** Fewer names take less room than the function that puts them back. */
const FEWEST_NAMES = 50;

/** The rows of the types, less the names that `withTypeNames` can make with the suffix, if any. */
export function omitImpliedNames(
  definitions: readonly TypeDefinition[],
  types: readonly Row[],
  elements: readonly Row[],
): { rows: readonly Row[]; suffix?: string } {
  const stems = firstElementNames(elements.map(({ value }) => value as ElementRow));
  const bySuffix = new Map<string, Set<number>>();
  for (const [index, stem] of stems) {
    const { name } = definitions[index]!;
    if (!name?.startsWith(stem)) continue;
    const suffix = name.slice(stem.length);
    bySuffix.set(suffix, (bySuffix.get(suffix) ?? new Set<number>()).add(index));
  }
  const [commonest] = [...bySuffix].sort(([, a], [, b]) => b.size - a.size);
  if (commonest === undefined || commonest[1].size < FEWEST_NAMES) return { rows: types };

  const [suffix, implied] = commonest;
  const rows = types.map((row, index) => {
    if (!implied.has(index)) return row;
    const [, ...rest] = row.value as readonly Printable[];
    const name = definitions[index]!.name!;
    return { value: ["", ...rest], note: row.note === undefined ? name : `${name}, ${row.note}` };
  });
  return { rows, suffix };
}
