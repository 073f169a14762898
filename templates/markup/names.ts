import { isQName } from "../datatypes/qualified-name.js";
import { quote } from "../engine/errors.js";
import { XML_NAMESPACE, XMLNS_NAMESPACE } from "../xml/namespace-names.js";
import { checkCharacters } from "./escape.js";
import { Refusal } from "./refusal.js";

const USUAL_NAME = /^[A-Za-z_][\w.-]*$/;

export function checkLocalName(name: string): void {
  if (USUAL_NAME.test(name)) return;
  checkCharacters(name);
  if (name.includes(":") || !isQName(name)) {
    throw new Refusal(
      "value-name",
      `must be an XML name without a colon, not ${quote(name)}`,
    );
  }
}

/** Refuses what Namespaces in XML forbids a declaration to say. */
export function checkBinding(prefix: string, uri: string): void {
  if (prefix !== "") checkLocalName(prefix);
  checkCharacters(uri);
  const reserved = prefix === "xmlns" || uri === XMLNS_NAMESPACE;
  if (
    reserved ||
    (prefix === "xml") !== (uri === XML_NAMESPACE) ||
    (prefix !== "" && uri === "")
  ) {
    throw new Refusal(
      "value-namespace",
      `cannot be bound to ${quote(uri)} in XML`,
    );
  }
}
