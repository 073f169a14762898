import type { Assessment } from "./assessment.js";
import type { Edge, ElementEdge, WildcardEdge } from "./components.js";
import {
  findElementEdge,
  findWildcardEdge,
  isEnabled,
  listEdges,
  takeEdge,
} from "./edges.js";
import type { Frame, NameCount } from "./frame.js";
import type { Matcher } from "../content/automaton.js";

/** Bounds the memory that a stream of ever new names can take. Later names go uncounted. */
const MOST_OTHER_NAMES = 10_000;
const MOST_LISTED_NAMES = 16;

/** Counts one more child in a slot, and returns how many there are now. */
export function countSibling(parent: Frame, slot: number): number {
  const counts = parent.siblingCounts;
  while (counts.length <= slot) counts.push(0);
  const before = counts[slot]!;
  const after = (before > parent.serial ? before : parent.serial) + 1;
  counts[slot] = after;
  return after - parent.serial;
}

export function countOtherSibling(
  { keys }: Assessment,
  parent: Frame,
  child: Frame,
): number {
  const { namespace, local } = child;
  let last: NameCount | undefined;
  let listed = 0;
  for (let entry = parent.otherSiblingCounts; entry; entry = entry.next) {
    if (
      entry.local.head === local.head &&
      entry.local.text === local.text &&
      keys.ofNamespace(entry.namespace) === keys.ofNamespace(namespace)
    )
      return ++entry.count;
    last = entry;
    listed++;
  }
  if (listed < MOST_LISTED_NAMES) {
    const entry = {
      namespace,
      local,
      count: 1,
      next: undefined,
      rest: undefined,
    };
    if (last === undefined) parent.otherSiblingCounts = entry;
    else last.next = entry;
    return 1;
  }
  const counts = (last!.rest ??= new Map<string, number>());
  const key = keys.ofName(child);
  const count = (counts.get(key) ?? 0) + 1;
  if (count > 1 || listed + counts.size < MOST_OTHER_NAMES)
    counts.set(key, count);
  return count;
}

/** Moves the parent's content model past a child. Returns the edge taken, if there is one. */
export function matchChild(
  assessment: Assessment,
  parent: Frame,
  child: Frame,
  predicted: ElementEdge | undefined,
): ElementEdge | WildcardEdge | undefined {
  const element = predicted ?? findElementEdge(parent, child);
  if (parent.matcher !== undefined)
    return stepMatcher(assessment, parent, parent.matcher, child, element);
  const edge =
    element ?? findWildcardEdge(parent, parent.state.wildcards, child);
  if (edge !== undefined) takeEdge(parent, edge);
  return edge;
}

function stepMatcher(
  assessment: Assessment,
  parent: Frame,
  matcher: Matcher,
  child: Frame,
  element: ElementEdge | undefined,
): ElementEdge | WildcardEdge | undefined {
  const { elements, wildcards } = parent.state;
  let position: number;
  if (wildcards === undefined) {
    position = element === undefined ? -1 : matcher.step(element.positions);
  } else {
    const named = element?.positions ?? [];
    // In XSD 1.1 an element particle wins over a wildcard. In 1.0 they compete only in an
    // ambiguous model, where either may turn out right.
    position =
      assessment.schema.tables.xsdVersion === "1.1" ? matcher.step(named) : -1;
    if (position < 0) {
      const candidates = [...named];
      let edge = findWildcardEdge(parent, wildcards, child);
      for (
        ;
        edge !== undefined;
        edge = findWildcardEdge(parent, edge.next, child)
      )
        candidates.push(edge.position);
      position = matcher.step(candidates);
    }
  }
  if (position < 0) return undefined;
  if (position === element?.position) return element;
  return (
    listEdges(elements).find(
      (edge) => edge.position === position && edge.slot === element?.slot,
    ) ?? listEdges(wildcards).find((edge) => edge.position === position)
  );
}

/** Those of the present state's edges, from `first` on, that the next child may take. */
export function nextEdges<
  Item extends Edge & { readonly next: Item | undefined },
>(frame: Frame, first: Item | undefined): Item[] {
  const positions = frame.matcher && new Set(frame.matcher.expected());
  return listEdges(first).filter(
    (edge) => positions?.has(edge.position) ?? isEnabled(frame, edge),
  );
}

export function isComplete({ matcher, state, count }: Frame): boolean {
  return matcher === undefined
    ? state.final && count >= state.min
    : matcher.complete();
}
