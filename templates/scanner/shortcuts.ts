// Shortcuts through the commonest markup. Each declines on anything unusual, an error included,
// and changes nothing then, so that the general case can take over.
import { countSibling } from "../engine/children.js";
import type { ElementEdge } from "../engine/components.js";
import { isEnabled, takeEdge } from "../engine/edges.js";
import type { Frame } from "../engine/frame.js";
import type { Spelling } from "../xml/spelling.js";
import { IN_TEXT, skipPlain } from "./bytes.js";
import { skipName } from "./names.js";
import type { Scanner } from "./scanner.js";

/** Trying an edge is far cheaper than looking a name up, but not without end. */
const MOST_GUESSES = 32;

/** The edge out of the current state whose name is at `start`. Leaves its prefix in the scanner. */
export function predictEdge(
  scanner: Scanner,
  parent: Frame,
  start: number,
): ElementEdge | undefined {
  const { bytes, view } = scanner;
  const { prefixes } = scanner.assessment.scope;
  let namespaceIndex = -1;
  let prefix: Spelling | undefined;
  let head = 0;
  let guesses = MOST_GUESSES;
  for (
    let edge = parent.state.elements;
    edge !== undefined && guesses-- > 0;
    edge = edge.next
  ) {
    if (edge.namespaceIndex !== namespaceIndex) {
      namespaceIndex = edge.namespaceIndex;
      prefix = prefixes[namespaceIndex];
      head =
        prefix === undefined
          ? 0
          : view.getInt32(
              prefix.length === 0 ? start : start + prefix.length + 1,
              true,
            );
    }
    if ((head & edge.mask) !== edge.head) continue;
    const end = skipName(scanner, start, prefix!, edge.local);
    if (end < 0) continue;
    const delimiter = bytes[end]!;
    // ">", whitespace or "/". The tag's own scanner refuses the other bytes up to the space.
    if (
      (delimiter === 0x3e ||
        (delimiter <= 0x20 && delimiter > 0) ||
        delimiter === 0x2f) &&
      isEnabled(parent, edge)
    ) {
      scanner.prefix = prefix!;
      return edge;
    }
  }
  return undefined;
}

/**
 * Takes a whole element of the form `<name>text</name>` without opening it. `start` is after the
 * start tag. Returns the position after the end tag, or -1.
 */
export function skipPlainElement(
  scanner: Scanner,
  parent: Frame,
  edge: ElementEdge,
  start: number,
): number {
  const { assessment, bytes } = scanner;
  const type = edge.declaration.plainType;
  if (
    type === undefined ||
    parent.observesChildren ||
    parent.depth >= assessment.limits.maxDepth ||
    assessment.text.start !== assessment.text.end
  )
    return -1;
  const textEnd = skipPlain(bytes, start, IN_TEXT);
  if (bytes[textEnd] !== 0x3c || bytes[textEnd + 1] !== 0x2f) return -1; // "</"
  if (textEnd - start > assessment.limits.maxValueLength) return -1;
  const nameEnd = skipName(scanner, textEnd + 2, scanner.prefix, edge.local);
  if (nameEnd < 0 || bytes[nameEnd] !== 0x3e) return -1; // ">"
  if (
    !type.unconstrained &&
    type.check(bytes, start, textEnd, assessment) !== undefined
  )
    return -1;

  const { matcher, collector } = parent;
  const value =
    collector === undefined
      ? null
      : collector.readLeaf(edge, bytes, start, textEnd);
  if (value === undefined) return -1;
  if (matcher === undefined) takeEdge(parent, edge);
  else if (
    edge.positions.length > 1 ||
    // Only in XSD 1.0 can a wildcard compete with the element.
    (parent.state.wildcards && assessment.schema.tables.xsdVersion === "1.0") ||
    matcher.step(edge.positions) < 0
  )
    return -1;
  countSibling(parent, edge.slot);
  assessment.locationHints?.use(edge.namespace);
  assessment.serial++;
  collector?.addLeaf(edge, value);
  return nameEnd + 1;
}
