import { Code, commentText, join, js, type Printable } from "./code.js";

/** Numbers things in the order in which they are first met. */
export class Numbering<Item> {
  readonly items: Item[] = [];
  private readonly indexes = new Map<Item, number>();

  constructor(items: Iterable<Item> = []) {
    for (const item of items) this.indexOf(item);
  }

  has(item: Item): boolean {
    return this.indexes.has(item);
  }

  indexOf(item: Item): number {
    let index = this.indexes.get(item);
    if (index === undefined) this.indexes.set(item, (index = this.items.push(item) - 1));
    return index;
  }
}

export interface Row {
  readonly value: Printable;
  /** For the reader: what the row's numbers stand for. */
  readonly note?: string | undefined;
}

/** Leaves out the optional cells at the end of a row. */
export function cells(...values: Printable[]): Printable[] {
  return values.slice(0, values.findLastIndex((value) => value !== undefined) + 1);
}

/** An object of optional details, or nothing if it has none. */
export function details(properties: Record<string, Printable>): Printable {
  return Object.values(properties).some((value) => value !== undefined) ? properties : undefined;
}

/** An array with one row on each line, and the row's index after it. */
export function printTable(rows: readonly Row[]): Code {
  if (rows.length === 0) return js`[]`;
  const lines = rows.map(({ value, note }, index) => {
    const { text, symbols } = js`${value}`;
    const comment = note === undefined ? index : `${index}: ${commentText(note)}`;
    return new Code(`    ${text}, // ${comment}\n`, symbols);
  });
  return js`[\n${join(lines, "")}  ]`;
}
