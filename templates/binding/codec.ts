import type { ValueContext } from "../datatypes/simple-type.js";

/** Reads and writes a kind of value that most schemas lack. Only tables that need one name it. */
export interface Codec {
  readonly kind: "hexBinary" | "base64Binary" | "qname";
  /** For valid text in `bytes[start..end)`, whose whitespace is not yet normalized. */
  read(
    bytes: Uint8Array,
    start: number,
    end: number,
    context: ValueContext,
  ): unknown;
  /** Undefined for a value of another kind. `qualify` gives a name with a prefix in scope. */
  write(
    value: unknown,
    qualify: (namespace: string, localName: string) => string,
  ): string | undefined;
}
