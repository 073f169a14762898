// Finds the few names of a content model or of a type's attributes that start like a given one.
import type { ExpandedName } from "../xml/names.js";
import type { Spelling } from "../xml/spelling.js";
import { listEdges } from "./edges.js";

/** Bounds the search among names that all start alike. */
const LONGEST_LIST = 64;

/** By `bucketOf`, lists in the order of the items. */
export type NameIndex<Item> = readonly (IndexEntry<Item> | undefined)[];

export interface IndexEntry<Item> {
  /** `local.head` and `local.mask`, at hand. */
  readonly head: number;
  readonly mask: number;
  readonly local: Spelling;
  /** The index of the namespace whose prefix the name must have; -1 if it must have none. */
  readonly prefixOf: number;
  /** The index of the item among all. */
  readonly order: number;
  readonly item: Item;
  next: IndexEntry<Item> | undefined;
  /** At the end of a full list: the entries that it had no room for, as lists by local name. */
  others: Map<Spelling, IndexEntry<Item>> | undefined;
}

/** From the first bytes of a local name. The second counts only if it cannot be a delimiter. */
export function bucketOf(head: number): number {
  const second = (head >> 8) & 0xff;
  return (head + (second > 0x3e ? second * 7 : 0)) & 31;
}

export function findEntry<Item extends ExpandedName>(
  index: NameIndex<Item> | undefined,
  { namespace, local }: ExpandedName,
): IndexEntry<Item> | undefined {
  let entry = index?.[bucketOf(local.head)];
  while (
    entry !== undefined &&
    (entry.local !== local || entry.item.namespace !== namespace)
  )
    entry = entry.next ?? entry.others?.get(local);
  return entry;
}

export function indexNames<Item extends ExpandedName>(
  items: readonly Item[],
  kind: "element" | "attribute",
): NameIndex<Item> {
  const index = new Array<IndexEntry<Item> | undefined>(32).fill(undefined);
  for (let at = items.length - 1; at >= 0; at--) {
    const item = items[at]!;
    const { local, namespace } = item;
    const bucket = bucketOf(local.head);
    index[bucket] = {
      head: local.head,
      mask: local.mask,
      local,
      prefixOf:
        kind === "attribute" && namespace.index === 0 ? -1 : namespace.index,
      order: at,
      item,
      next: index[bucket],
      others: undefined,
    };
  }
  if (items.length > LONGEST_LIST) index.forEach(shorten);
  return index;
}

function shorten<Item>(last: IndexEntry<Item> | undefined): void {
  for (let length = 1; length < LONGEST_LIST; length++) last = last?.next;
  if (last?.next === undefined) return;
  const others = (last.others = new Map<Spelling, IndexEntry<Item>>());
  for (const entry of listEdges(last.next).reverse()) {
    entry.next = others.get(entry.local);
    others.set(entry.local, entry);
  }
  last.next = undefined;
}
