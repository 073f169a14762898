// Finds a name by comparing the input with those that the schema expects.
import type { AttributeUse, ElementEdge } from "../engine/components.js";
import { isEnabled } from "../engine/edges.js";
import type { Frame } from "../engine/frame.js";
import type { Scanner } from "./scanner.js";

/** Trying an edge is far cheaper than looking a name up, but not without end. */
const MOST_GUESSES = 32;

/** The edge out of the current state whose name is at `start`, with the prefix that the scope expects. */
export function predictEdge(
  { assessment, bytes, view }: Scanner,
  parent: Frame,
  start: number,
): ElementEdge | undefined {
  let namespaceIndex = -1;
  let local = -1;
  let head = 0;
  let guesses = MOST_GUESSES;
  for (
    let edge = parent.state.elements;
    edge !== undefined && guesses-- > 0;
    edge = edge.next
  ) {
    if (edge.namespaceIndex !== namespaceIndex) {
      namespaceIndex = edge.namespaceIndex;
      const prefix = assessment.scope.prefixes[namespaceIndex];
      local = prefix === undefined ? -1 : prefix.skipAsPrefix(view, start);
      // No name starts with a zero.
      head = local < 0 ? 0 : view.getInt32(local, true);
    }
    if ((head & edge.mask) !== edge.head || !edge.local.isAt(view, local))
      continue;
    const delimiter = bytes[local + edge.local.length]!;
    // ">", whitespace or "/". The tag's own scanner refuses the other bytes up to the space.
    if (
      (delimiter === 0x3e ||
        (delimiter <= 0x20 && delimiter > 0) ||
        delimiter === 0x2f) &&
      isEnabled(parent, edge)
    )
      return edge;
  }
  return undefined;
}

/** If the name of a use and "=" stand at `start`, the position of the "="; otherwise -1. */
export function predictAttribute(
  { assessment, bytes, view }: Scanner,
  start: number,
  { namespace, local }: AttributeUse,
): number {
  if (namespace.index > 0) {
    const prefix = assessment.scope.prefixes[namespace.index];
    if (!prefix?.length || namespace === assessment.schema.instanceNamespace)
      return -1;
    start = prefix.skipAsPrefix(view, start);
    if (start < 0) return -1;
  }
  const end = start + local.length;
  return local.isAt(view, start) && bytes[end] === 0x3d ? end : -1;
}
