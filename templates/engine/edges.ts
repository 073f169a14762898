import type { ExpandedName } from "../xml/names.js";
import type { Edge, ElementEdge, State, WildcardEdge } from "./components.js";
import type { Frame } from "./frame.js";
import { wildcardMatches } from "./wildcard.js";

/** Past this many edges, a state gets an index. */
const LONG_LIST = 48;

export function hasName(a: ExpandedName, b: ExpandedName): boolean {
  return a.local === b.local && a.namespace === b.namespace;
}

export function isEnabled(frame: Frame, edge: Edge): boolean {
  return edge.increments
    ? frame.count < frame.state.max
    : frame.count >= frame.state.min;
}

export function takeEdge(frame: Frame, edge: Edge): void {
  frame.count = edge.increments ? frame.count + 1 : 1;
  frame.state = edge.target;
}

export function listEdges<Item extends { readonly next: Item | undefined }>(
  first: Item | undefined,
  most: number = Infinity,
): Item[] {
  const edges: Item[] = [];
  for (
    let edge = first;
    edge !== undefined && edges.length < most;
    edge = edge.next
  )
    edges.push(edge);
  return edges;
}

export function findElementEdge(
  frame: Frame,
  name: ExpandedName,
): ElementEdge | undefined {
  const { state } = frame;
  let edge =
    state.byLocalName === undefined
      ? state.elements
      : state.byLocalName.get(name.local);
  let steps = 0;
  for (
    ;
    edge !== undefined && !(hasName(edge, name) && isEnabled(frame, edge));
    steps++
  )
    edge = edge.next;
  if (steps > LONG_LIST) {
    state.byLocalName ??= new Map(
      listEdges(state.elements)
        .reverse()
        .map((each) => [each.local, each]),
    );
  }
  return edge;
}

export function findWildcardEdge(
  frame: Frame,
  first: WildcardEdge | undefined,
  name: ExpandedName,
): WildcardEdge | undefined {
  let edge = first;
  while (
    edge !== undefined &&
    !(wildcardMatches(edge.wildcard, name) && isEnabled(frame, edge))
  ) {
    edge = edge.next;
  }
  return edge;
}

/** The edges that can be reached from a state, nearest first. */
export function edgesAhead(start: State): (ElementEdge | WildcardEdge)[] {
  const states = new Set([start]);
  const seen = new Set<Edge>();
  const found: (ElementEdge | WildcardEdge)[] = [];
  for (const state of states) {
    for (const first of [state.elements, state.wildcards]) {
      // Lists share their tails, so the rest of a list was seen with its first seen edge.
      for (
        let edge = first;
        edge !== undefined && !seen.has(edge);
        edge = edge.next
      ) {
        seen.add(edge);
        states.add(edge.target);
        found.push(edge);
      }
    }
  }
  return found;
}

export function elementsAhead(start: State): ElementEdge[] {
  return edgesAhead(start).filter(
    (edge): edge is ElementEdge => "slot" in edge,
  );
}
