import type { ExpandedName } from "../xml/names.js";
import type { ContentModel } from "./components.js";
import { elementsAhead, hasName } from "./edges.js";
import type { LinkedSchema } from "./linked-schema.js";
import type { Place } from "./place.js";
import { PREFIXED } from "./tables.js";

export function prefixedName({ namespace, local }: ExpandedName): string {
  return namespace.prefix === ""
    ? local.text
    : `${namespace.prefix}:${local.text}`;
}

/** The local name where it is unique among `others`, else with the schema's prefix. */
function uniqueName(
  name: ExpandedName,
  others: readonly ExpandedName[],
): string {
  const rivals = others.filter(({ local }) => local === name.local);
  return rivals.length > 1 ? prefixedName(name) : name.local.text;
}

function mayRepeat(model: ContentModel, name: ExpandedName): boolean {
  const edge = model.names.find((candidate) => hasName(candidate, name));
  if (edge === undefined) return false;
  if (model.createMatcher !== undefined)
    return (
      edge.positions.length > 1 || model.createMatcher().repeats(edge.position)
    );
  return elementsAhead(edge.target).some(({ slot }) => slot === edge.slot);
}

function stepOf(schema: LinkedSchema, place: Place, parent: Place): string {
  if (place.ordinal === 0 && place.namespace === schema.instanceNamespace)
    return `@xsi:${place.local.text}`;
  if (place.ordinal === 0)
    return `@${uniqueName(place, parent.type.attributeUses)}`;
  if (parent.parent === undefined) {
    const flags = schema.globalElement(place)?.flags ?? 0;
    return flags & PREFIXED ? prefixedName(place) : place.local.text;
  }
  const { model } = parent.type;
  const name = uniqueName(place, model.names);
  return place.ordinal > 1 || mayRepeat(model, place)
    ? `${name}[${place.ordinal}]`
    : name;
}

/** Each of many errors has its own path, so a deep document must not make it long. */
const LONGEST_PATH = 100_000;

/** A path does not depend on the document's prefixes. An element that may repeat has an index. */
export function pathOf(schema: LinkedSchema, place: Place): string {
  const below: Place[] = [];
  let at = place;
  for (; at.path === undefined && at.parent !== undefined; at = at.parent)
    below.push(at);
  let path = at.path ?? "";
  for (const step of below.reverse()) {
    const parent = step.parent!;
    // By half, and for all the siblings, so that cutting is rare.
    if (path.length > LONGEST_PATH)
      parent.path =
        path = `/…${path.slice(path.lastIndexOf("/", path.length - LONGEST_PATH / 2))}`;
    if (step.ordinal >= 0) path += `/${stepOf(schema, step, parent)}`;
    step.path = path;
  }
  return path || "/";
}
