import { XmlSerializationError } from "../../templates/index.js";

export const BARE = { declaration: false };

/** The global element `r`, with an anonymous complex type. */
export function rootWith(content: string, attributes = "") {
  return `<xs:element name="r"><xs:complexType ${attributes}>${content}</xs:complexType></xs:element>`;
}

export function node(value: unknown) {
  return { name: "r", value };
}

export function errorsIn(thrown: unknown) {
  if (thrown instanceof XmlSerializationError) return thrown.errors;
  throw thrown;
}

/** What `write` throws. It fails the test if there is nothing. */
export function errorsOf(write: () => unknown) {
  let text: unknown;
  try {
    text = write();
  } catch (thrown) {
    return errorsIn(thrown);
  }
  throw new Error(`expected a refusal, but got ${String(text)}`);
}

/** Each error as `code at value/item/0`. */
export function faultsOf(write: () => unknown) {
  return errorsOf(write).map(({ code, path }) => `${code} at ${path.join("/")}`);
}
