// The engine speaks of elements and attributes, but the caller holds objects and arrays.
import { type Fault, listAlternatives, quote } from "../engine/errors.js";
import type { Place } from "../engine/place.js";
import type { ValuePath } from "../markup/refusal.js";
import type { SerializationError } from "./errors.js";
import type { Slot } from "./layouts.js";
import type { Origin } from "./origin.js";

/** What stands at the end of a path: `property "sku"`, `item 2 of "line"`. */
export function subjectOf(path: ValuePath): string {
  const [owner, last] = [path.at(-2), path.at(-1)];
  if (last === undefined) return "the root";
  if (typeof last === "string") return `property ${quote(last)}`;
  return typeof owner === "string"
    ? `item ${last} of ${quote(owner)}`
    : `item ${last}`;
}

/** The slot for an element that the engine names as the document would, and its name there. */
function findExpected(
  { layout }: Origin,
  name: string,
): [Slot, string] | undefined {
  const localName = name.replace(/^.*[:}]/, "");
  for (const slot of layout?.slots ?? []) {
    for (const [own, { local }] of slot.elements)
      if (local.text === localName) return [slot, own];
  }
  return undefined;
}

function expectedIn(origin: Origin, expected: readonly string[]): string[] {
  return expected.map((name) => {
    const [slot, own] = findExpected(origin, name) ?? [];
    // What is left is a phrase for a wildcard.
    if (slot === undefined) return name;
    return slot.element
      ? quote(slot.key)
      : `a node named ${quote(own!)} in ${quote(slot.key)}`;
  });
}

function whyUnexpected(
  { steps: [key], previousKey }: Origin,
  parent: Origin,
  expected: readonly string[],
): string {
  const slots = parent.layout?.slots ?? [];
  const slot = slots.find((candidate) => candidate.key === key);
  const others = expectedIn(parent, expected);
  const lacksEarlier = expected.some(
    (name) => (findExpected(parent, name)?.[0].order ?? 0) < (slot?.order ?? 0),
  );
  if (slot?.element !== undefined && previousKey === key)
    return "is more than the array may hold";
  if (lacksEarlier) return `needs ${listAlternatives(others)} before it`;
  if (slot?.element !== undefined && typeof previousKey === "string") {
    return `cannot stand together with ${quote(previousKey)}`;
  }
  return `is not allowed here${others.length === 0 ? "" : `; expected ${listAlternatives(others)}`}`;
}

/** Undefined for a fault that follows from something that the writer has refused. */
export function reword(
  origin: Origin,
  place: Place,
  fault: Fault,
): SerializationError | undefined {
  const { code, kind, expected = [], found } = fault;
  const { parent, toValue, toText } = origin;
  if (
    code === "cvc-identity-constraint" &&
    found === undefined &&
    origin.damaged
  )
    return undefined;
  if (code === "cvc-assertion" && origin.damaged) return undefined;
  if (kind === "unexpected-child") {
    if (parent === undefined || parent.lacksChild) return undefined;
    const path = origin.path([]);
    return {
      code,
      message: `${subjectOf(path)} ${whyUnexpected(origin, parent, expected)}`,
      path,
    };
  }
  if (kind === "missing-child") {
    if (origin.lacksChild) return undefined;
    const path = origin.path(toValue);
    const wanted = listAlternatives(expectedIn(origin, expected));
    return {
      code,
      message: `${subjectOf(path)} is incomplete; expected ${wanted}`,
      path,
    };
  }
  if (kind === "missing-attribute" && origin.lacksAttribute) return undefined;
  const isAttribute = place.ordinal === 0;
  const ofText = kind === "text" && !isAttribute;
  if (ofText && origin.lacksText) return undefined;
  const path = isAttribute
    ? origin.attributePath(place)
    : origin.path(ofText ? [...toValue, ...toText] : toValue);
  return {
    code,
    message: fault.restate?.(subjectOf(path), '"$type"') ?? fault.message,
    path,
  };
}
