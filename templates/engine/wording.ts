import {
  type Namespace,
  nameKey,
  type QualifiedName,
  writtenName,
} from "../xml/names.js";
import type { Assessment } from "./assessment.js";
import { quote } from "./errors.js";
import type { Attribute, Frame } from "./frame.js";

/** Bounds what one message costs in a document with very many prefixes. */
const MOST_SEARCHED = 256;

/** A name that need not be in the table of names. */
export interface LooseName {
  readonly namespace: Namespace;
  readonly local: { readonly text: string };
}

export function quoteName(name: QualifiedName): string {
  return quote(writtenName(name));
}

/** `element "po:item"` or `attribute "sku"`. */
export function describeOwner(
  frame: Frame,
  attribute: Attribute | undefined,
): string {
  return attribute === undefined
    ? `element ${quoteName(frame)}`
    : `attribute ${quoteName(attribute)}`;
}

export function describeNamespace(uri: string): string {
  return uri === "" ? "no namespace" : `the namespace ${quote(uri)}`;
}

/** A name as the document would write it here; `{uri}name` if it has no prefix for that. */
export function nameInScope(
  { scope }: Assessment,
  { namespace, local }: LooseName,
  kind: "element" | "attribute",
): string {
  if (kind === "element" && scope.bindings.get("") === namespace)
    return local.text;
  let searched = 0;
  for (const [prefix, bound] of scope.bindings) {
    if (++searched > MOST_SEARCHED) break;
    if (prefix !== "" && bound === namespace) return `${prefix}:${local.text}`;
  }
  return nameKey(namespace.uri, local.text);
}
