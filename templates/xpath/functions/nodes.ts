// Functions and Operators, chapter 14.
import { XML_NAMESPACE } from "../../xml/namespace-names.js";
import { anyUriOf, toDouble } from "../atomics.js";
import { attributeNamed } from "../axes.js";
import { xsDouble } from "../built-in-types.js";
import { XPathError } from "../error.js";
import { castText } from "../from-text.js";
import {
  type Atomic,
  type FloatingAtomic,
  isNumeric,
  type XPathNode,
} from "../items.js";
import { rootOf } from "../nodes.js";

export function fnName(node: XPathNode | undefined): string {
  return node?.prefix ? `${node.prefix}:${node.localName}` : fnLocalName(node);
}

export function fnLocalName(node: XPathNode | undefined): string {
  return node?.localName ?? "";
}

export function fnNamespaceUri(node: XPathNode | undefined): Atomic {
  return anyUriOf(node?.namespace ?? "");
}

export function fnNumber(atomic: Atomic | undefined): number {
  if (atomic === undefined) return NaN;
  if (isNumeric(atomic)) return toDouble(atomic);
  if (atomic.kind === "boolean") return Number(atomic.value);
  if (atomic.kind !== "string" && atomic.kind !== "untypedAtomic") return NaN;
  try {
    return (castText(atomic.value, xsDouble) as FloatingAtomic).value;
  } catch (error) {
    if (error instanceof XPathError) return NaN;
    throw error;
  }
}

export function fnLang(wanted = "", start: XPathNode): boolean {
  for (
    let node: XPathNode | undefined = start;
    node !== undefined;
    node = node.parent
  ) {
    const [language] = attributeNamed(node, XML_NAMESPACE, "lang");
    if (language)
      return `${language.text}-`
        .toUpperCase()
        .startsWith(`${wanted}-`.toUpperCase());
  }
  return false;
}

export function fnRoot(node: XPathNode | undefined): XPathNode | undefined {
  return node && rootOf(node);
}
