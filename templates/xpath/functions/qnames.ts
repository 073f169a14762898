// Functions and Operators, chapter 11.
import { isQName } from "../../datatypes/qualified-name.js";
import { normalize } from "../../datatypes/white-space.js";
import { anyUriOf, atomicOf, qNameOf, stringOf } from "../atomics.js";
import { xsNCName } from "../built-in-types.js";
import { XPathError } from "../error.js";
import type { Atomic, QNameAtomic, Sequence, XPathNode } from "../items.js";
import { inScopeNamespaces, lookUpPrefix } from "../nodes.js";

function splitQName(text: string): [prefix: string, localName: string] {
  const name = normalize(text, "collapse");
  if (!isQName(name))
    throw new XPathError("FOCA0002", `expected a name such as "a" or "p:a"`);
  const colon = name.indexOf(":");
  return [name.slice(0, Math.max(colon, 0)), name.slice(colon + 1)];
}

export function fnResolveQName(
  text: string | undefined,
  element: XPathNode,
): Atomic | undefined {
  if (text === undefined) return undefined;
  const [prefix, localName] = splitQName(text);
  const namespace = lookUpPrefix(element.namespaces, prefix);
  if (namespace === undefined && prefix !== "") {
    throw new XPathError("FONS0004", `the prefix "${prefix}" is not declared`);
  }
  return qNameOf(namespace ?? "", localName, prefix);
}

export function fnQName(uri = "", text: string): Atomic {
  const [prefix, localName] = splitQName(text);
  const namespace = normalize(uri, "collapse");
  if (namespace === "" && prefix !== "") {
    throw new XPathError(
      "FOCA0002",
      "a name in no namespace cannot have a prefix",
    );
  }
  return qNameOf(namespace, localName, prefix);
}

export function fnPrefixFromQName(
  name: QNameAtomic | undefined,
): Atomic | undefined {
  return name?.value.prefix ? atomicOf(xsNCName, name.value.prefix) : undefined;
}

export function fnLocalNameFromQName(
  name: QNameAtomic | undefined,
): Atomic | undefined {
  return name && atomicOf(xsNCName, name.value.localName);
}

export function fnNamespaceUriFromQName(
  name: QNameAtomic | undefined,
): Atomic | undefined {
  return name && anyUriOf(name.value.namespace);
}

export function fnNamespaceUriForPrefix(
  prefix = "",
  element: XPathNode,
): Atomic | undefined {
  const namespace = lookUpPrefix(element.namespaces, prefix);
  return namespace === undefined ? undefined : anyUriOf(namespace);
}

export function fnInScopePrefixes(element: XPathNode): Sequence<Atomic> {
  return Array.from(inScopeNamespaces(element).keys(), (prefix) =>
    prefix === "" ? stringOf("") : atomicOf(xsNCName, prefix),
  );
}
