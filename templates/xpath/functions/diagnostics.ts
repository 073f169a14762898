// Functions and Operators, chapters 3 and 4.
import { XPathError } from "../error.js";
import type { QNameAtomic, Sequence } from "../items.js";

export function fnError(
  name?: QNameAtomic,
  description = "the expression called error()",
  _object?: Sequence,
): Sequence {
  throw new XPathError(name?.value.localName ?? "FOER0000", description);
}

/** The destination of a trace is left to the implementation, and a validator prints nothing. */
export function fnTrace(value: Sequence, _label: string): Sequence {
  return value;
}
