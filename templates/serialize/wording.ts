// The engine speaks of elements and attributes, but the caller holds objects and arrays.
import { type Fault, listAlternatives, quote } from "../engine/errors.js";
import type { Place } from "../engine/place.js";
import type { SerializationError, ValuePath } from "./errors.js";
import type { Origin } from "./origin.js";

/** What stands at the end of a path: `property "sku"`, `item 2 of "line"`. */
export function subjectOf(path: ValuePath): string {
  const [owner, last] = [path.at(-2), path.at(-1)];
  if (last === undefined) return "the root";
  if (typeof last === "string") return `property ${quote(last)}`;
  return typeof owner === "string" ? `item ${last} of ${quote(owner)}` : `item ${last}`;
}

/** The engine's `expected` has names as the document spells them, and phrases for wildcards. */
function expectedIn({ layout }: Origin, expected: readonly string[]): string[] {
  return expected.map((name) => {
    if (name.startsWith("any ")) return name;
    const localName = name.replace(/^.*[:}]/, "");
    for (const { key, element, elements } of layout?.slots ?? []) {
      const [own] = [...elements].find(([, { local }]) => local.text === localName) ?? [];
      if (own === undefined) continue;
      return element ? quote(key) : `a node named ${quote(own)} in ${quote(key)}`;
    }
    return quote(localName);
  });
}

function unexpectedChild(
  origin: Origin,
  parent: Origin,
  { code, expected = [] }: Fault,
): SerializationError {
  const path = origin.path([]);
  const others = expectedIn(parent, expected);
  const index = path.at(-1);
  const slot = parent.layout?.slots.find(({ key }) => key === origin.steps[0]);
  const isSurplus = slot?.element !== undefined && typeof index === "number" && index > 0;
  const problem = isSurplus
    ? "is more than the array may hold"
    : "is not allowed after what precedes it";
  const hint = isSurplus || others.length === 0 ? "" : `; expected ${listAlternatives(others)}`;
  return { code, message: `${subjectOf(path)} ${problem}${hint}`, path };
}

/** Undefined for a fault that follows from something that the writer has refused. */
export function reword(origin: Origin, place: Place, fault: Fault): SerializationError | undefined {
  const { code, message, expected, found } = fault;
  const { parent, toValue, toText } = origin;
  const isAttribute = place.ordinal === 0;
  if (code === "cvc-identity-constraint" && found === undefined && origin.damaged) return undefined;
  if (code === "cvc-complex-type" && !isAttribute && expected !== undefined) {
    if (found !== undefined) {
      return !parent || parent.lacksChild ? undefined : unexpectedChild(origin, parent, fault);
    }
    if (message.includes("lacks the required attribute")) {
      if (origin.lacksAttribute) return undefined;
    } else {
      if (origin.lacksChild) return undefined;
      const path = origin.path(toValue);
      const wanted = listAlternatives(expectedIn(origin, expected));
      return { code, message: `${subjectOf(path)} is incomplete; expected ${wanted}`, path };
    }
  }
  const ofText = !isAttribute && found !== undefined && code !== "cvc-type";
  if (ofText && origin.lacksText) return undefined;
  const path = isAttribute
    ? origin.attributePath(place)
    : origin.path(ofText ? [...toValue, ...toText] : toValue);
  // Quotes within quoted text are escaped, so this finds only the engine's own words.
  const reworded = message
    .replace(/(?:element|attribute) "(?:[^":]+:)?([^":]+)"/, (phrase, localName: string) =>
      localName === place.local.text ? subjectOf(path) : phrase,
    )
    .replace(/^"[^"]+:type" /, "the type ")
    .replace(/cannot have "[^"]+:nil"$/, "cannot be nil")
    .replace(/ in xsi:type$/, ' in "$type"');
  return { code, message: reworded, path };
}
