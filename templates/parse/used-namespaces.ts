import { possiblePrefixes } from "../binding/possible-prefixes.js";
import type { Namespaces } from "../binding/values.js";
import type { SimpleType, ValueContext } from "../datatypes/simple-type.js";
import { setOwn } from "../binding/own-property.js";

function addBinding(
  namespaces: Namespaces,
  prefix: string,
  context: ValueContext,
): string | undefined {
  const uri = context.resolvePrefix(prefix);
  if (uri !== undefined && prefix !== "xml") setOwn(namespaces, prefix, uri);
  return uri;
}

/** Adds the prefixes in scope that stand before a colon: text without a type may hold QNames. */
export function addPossiblePrefixes(
  namespaces: Namespaces,
  text: string,
  context: ValueContext,
): void {
  if (!text.includes(":")) return;
  for (const prefix of possiblePrefixes(text))
    addBinding(namespaces, prefix, context);
}

/** The bindings that valid text depends on, or may if it has no type. Undefined for none. */
export function usedNamespaces(
  text: string,
  type: SimpleType | undefined,
  context: ValueContext,
): Namespaces | undefined {
  const namespaces: Namespaces = {};
  if (type === undefined) addPossiblePrefixes(namespaces, text, context);
  // Working out a value's key resolves exactly the prefixes that it needs.
  type?.key(text, {
    resolvePrefix: (prefix) => addBinding(namespaces, prefix, context),
    isUnparsedEntity: (name) => context.isUnparsedEntity(name),
  });
  return Object.keys(namespaces).length > 0 ? namespaces : undefined;
}
