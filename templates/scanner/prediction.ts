// Finds a name by comparing the input with those that the schema expects.
import type { AttributeUse, ElementEdge } from "../engine/components.js";
import { isEnabled, listEdges } from "../engine/edges.js";
import type { Frame } from "../engine/frame.js";
import {
  bucketOf,
  type IndexEntry,
  indexNames,
  type NameIndex,
} from "../engine/name-index.js";
import { BYTE_CLASSES } from "../xml/characters.js";
import type { Spelling } from "../xml/spelling.js";
import type { Scanner } from "./scanner.js";

/** Trying a few edges in turn costs less than the index. */
const MOST_GUESSES = 6;
/** Each state of a long sequence of optional elements has an index, so their size has a bound. */
const MOST_INDEXED_EDGES = 256;

/**
 * The edge out of the current state whose name is at `start`, with the prefix that the scope
 * expects. Sets `scanner.nameEnd`.
 */
export function predictEdge(
  scanner: Scanner,
  parent: Frame,
  start: number,
): ElementEdge | undefined {
  const { view } = scanner;
  const first = parent.state.elements;
  let namespaceIndex = -1;
  let local = -1;
  let head = 0;
  let edge = first;
  for (let guesses = MOST_GUESSES; edge !== undefined; edge = edge.next) {
    if (guesses-- === 0) {
      edge = findName(scanner, first!.index ?? indexEdges(first!), start)?.item;
      return edge !== undefined && isEnabled(parent, edge) ? edge : undefined;
    }
    if (edge.namespaceIndex !== namespaceIndex) {
      namespaceIndex = edge.namespaceIndex;
      const prefix = scanner.assessment.scope.prefixes[namespaceIndex];
      local = prefix === undefined ? -1 : prefix.skipAsPrefix(view, start);
      // No name starts with a zero.
      head = local < 0 ? 0 : view.getInt32(local, true);
    }
    if (
      (head & edge.mask) === edge.head &&
      isNameAt(scanner, edge.local, local) &&
      isEnabled(parent, edge)
    )
      break;
  }
  return edge;
}

function indexEdges(first: ElementEdge): NameIndex<ElementEdge> {
  const edges = listEdges(first, MOST_INDEXED_EDGES);
  return (first.index = indexNames(edges, "element"));
}

/** The entry of the use whose name and "=" stand at `start`. Sets `scanner.nameEnd`. */
export function predictAttribute(
  scanner: Scanner,
  uses: NameIndex<AttributeUse>,
  start: number,
): IndexEntry<AttributeUse> | undefined {
  const entry = findName(scanner, uses, start);
  if (entry === undefined || scanner.bytes[scanner.nameEnd] !== 0x3d)
    return undefined;
  // The default namespace does not apply, and the instance attributes have rules of their own.
  return entry.prefixOf < 0 ||
    (scanner.nameEnd - start > entry.local.length &&
      entry.item.namespace !== scanner.assessment.schema.instanceNamespace)
    ? entry
    : undefined;
}

/** Tries the bytes at `start` as a local name, and then those after a prefix. */
function findName<Item>(
  scanner: Scanner,
  index: NameIndex<Item>,
  start: number,
): IndexEntry<Item> | undefined {
  const { bytes, view } = scanner;
  for (let local = start; ; local++) {
    const head = view.getInt32(local, true);
    for (
      let entry = index[bucketOf(head)];
      entry !== undefined;
      entry = entry.next
    ) {
      if (
        (head & entry.mask) !== entry.head ||
        !isNameAt(scanner, entry.local, local)
      )
        continue;
      const expected =
        entry.prefixOf < 0
          ? start
          : scanner.assessment.scope.prefixes[entry.prefixOf]?.skipAsPrefix(
              view,
              start,
            );
      if (local === expected) return entry;
    }
    if (local > start) return undefined;
    const classes = BYTE_CLASSES;
    while (classes[bytes[local]!] !== 0) local++;
    if (bytes[local] !== 0x3a) return undefined; // ":"
  }
}

/** Whether a whole local name stands at `start`. */
function isNameAt(scanner: Scanner, local: Spelling, start: number): boolean {
  if (!local.isAt(scanner.view, start)) return false;
  const next = scanner.bytes[(scanner.nameEnd = start + local.length)]!;
  // ">", "=", whitespace or "/". The tag's own scanner refuses the other bytes up to the space.
  return (
    next === 0x3e ||
    next === 0x3d ||
    (next <= 0x20 && next > 0) ||
    next === 0x2f
  );
}
