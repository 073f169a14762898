// The specification's node tables (sic-key), by which a keyref sees the keys of scopes below it.
import type { Frame } from "../engine/frame.js";
import type { Reference } from "./scope.js";

/** For each key, the references that it satisfied and that scopes further up must satisfy too. */
export type NodeTable = Map<number, Reference[] | undefined>;

interface Level {
  /** Of the element that the table belongs to. */
  readonly serial: number;
  table: NodeTable;
  /** The entries that met an equal key from another child. */
  readonly conflicts: [number, Reference[] | undefined][];
}

/**
 * The tables of one key. An element with one contributing child has that child's table, so tables
 * exist only for scopes and where two of them meet, and are carried up when next needed.
 */
export class NodeTables {
  /** The depth of the outermost open keyref scope that refers to the key. */
  readonly depth: number;
  /** Each belongs to a descendant of the one before. */
  private readonly levels: Level[] = [];
  private readonly onDrop: (
    key: number,
    dependents: readonly Reference[],
  ) => void;

  constructor(
    depth: number,
    onDrop: (key: number, dependents: readonly Reference[]) => void,
  ) {
    this.depth = depth;
    this.onDrop = onDrop;
  }

  get isEmpty(): boolean {
    return this.levels.length === 0;
  }

  /** Carries the tables of the elements that have ended up to `frame` and its ancestors. */
  carryUp(frame: Frame): void {
    const { levels } = this;
    let ancestor = frame;
    for (
      let level = levels.at(-1);
      level !== undefined;
      level = levels.at(-1)
    ) {
      while (ancestor.serial > level.serial) ancestor = ancestor.parent!;
      if (ancestor.serial === level.serial) return;
      levels.pop();
      this.dropConflicts(level);
      const outer = levels.at(-1);
      if (outer !== undefined && outer.serial >= ancestor.serial)
        merge(outer, level.table);
      else
        levels.push({
          serial: ancestor.serial,
          table: level.table,
          conflicts: [],
        });
    }
  }

  /** The table of an element that is ending, as far as its children decide it. */
  tableOf(frame: Frame): NodeTable {
    this.carryUp(frame);
    let level = this.levels.at(-1);
    if (level?.serial !== frame.serial) {
      this.levels.push(
        (level = { serial: frame.serial, table: new Map(), conflicts: [] }),
      );
    }
    this.dropConflicts(level);
    return level.table;
  }

  private dropConflicts({ table, conflicts }: Level): void {
    for (const [key, dependents = []] of conflicts.splice(0)) {
      this.onDrop(key, [...dependents, ...(table.get(key) ?? [])]);
      table.delete(key);
    }
  }
}

/** The smaller table goes into the larger, so a key moves only a logarithmic number of times. */
function merge(level: Level, table: NodeTable): void {
  const smaller = table.size < level.table.size ? table : level.table;
  if (smaller !== table) level.table = table;
  for (const entry of smaller) {
    if (level.table.has(entry[0])) level.conflicts.push(entry);
    else level.table.set(entry[0], entry[1]);
  }
}
