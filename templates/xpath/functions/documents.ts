// Functions and Operators, sections 15.5.4 to 15.5.6. XSD 1.1 makes no document and no collection
// available, and leaves the default collection empty: nothing is ever read.
import { XPathError } from "../error.js";
import { EMPTY, type Sequence, type XPathNode } from "../items.js";

export function fnDoc(uri: string | undefined): XPathNode | undefined {
  if (uri === undefined) return undefined;
  throw new XPathError(
    "FODC0005",
    "an expression in a schema cannot read documents",
  );
}

export function fnDocAvailable(_uri: string | undefined): boolean {
  return false;
}

export function fnCollection(uri?: string): Sequence<XPathNode> {
  if (uri === undefined) return EMPTY;
  throw new XPathError(
    "FODC0004",
    "an expression in a schema cannot read collections",
  );
}
