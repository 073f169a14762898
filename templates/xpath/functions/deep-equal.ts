// Functions and Operators, section 15.3.1.
import { typedValue } from "../atomize.js";
import { attributeAxis, childAxis } from "../axes.js";
import { isNode, type Item, type Sequence, type XPathNode } from "../items.js";
import { spend } from "../steps.js";
import { checkCollation } from "./collation.js";
import { contentOf } from "./content.js";
import { areSameValue } from "./equal-values.js";

/** Their order in the document does not count. */
function sortedAttributes(element: XPathNode): XPathNode[] {
  return attributeAxis(element, () => true).sort((a, b) =>
    (
      a.localName === b.localName
        ? a.namespace < b.namespace
        : a.localName < b.localName
    )
      ? -1
      : 1,
  );
}

function significantContent(node: XPathNode): Sequence {
  const content = contentOf(node);
  if (content === "simple") return typedValue(node);
  return childAxis(
    node,
    ({ kind }) => kind === "element" || content === "mixed",
  );
}

/** Compares all but what is inside the items, and adds that to `pending`. */
function areAlike(a: Item, b: Item, pending: [Sequence, Sequence][]): boolean {
  if (!isNode(a) || !isNode(b))
    return !isNode(a) && !isNode(b) && areSameValue(a, b);
  if (
    a.kind !== b.kind ||
    a.localName !== b.localName ||
    a.namespace !== b.namespace
  )
    return false;
  if (a.kind === "text") return a.text === b.text;
  pending.push([significantContent(a), significantContent(b)]);
  if (a.kind === "element")
    pending.push([sortedAttributes(a), sortedAttributes(b)]);
  return contentOf(a) === contentOf(b);
}

export function fnDeepEqual(
  first: Sequence,
  second: Sequence,
  collation?: string,
): boolean {
  checkCollation(collation);
  const pending: [Sequence, Sequence][] = [[first, second]];
  while (pending.length > 0) {
    const [a, b] = pending.pop()!;
    spend(1 + Math.min(a.length, b.length));
    if (
      a.length !== b.length ||
      !a.every((item, index) => areAlike(item, b[index]!, pending))
    )
      return false;
  }
  return true;
}
