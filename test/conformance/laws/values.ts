// When two texts spell one value. It uses none of the runtime's datatypes, which it is to check.
import type { NamespaceBindings, SimpleTypeDefinition } from "xsdc";
import { expandedNameKey } from "../../../src/model/names.js";

export interface Text {
  lexicalForm: string;
  namespaces: NamespaceBindings;
}

/** Each gives what a normalized text means, or nothing. Other types keep their spelling. */
const MEANINGS: Record<string, (text: string, namespaces: NamespaceBindings) => unknown> = {
  boolean: (text) =>
    /^(true|1)$/.test(text) ? true : /^(false|0)$/.test(text) ? false : undefined,
  decimal,
  float: (text) => floatingPoint(text, Math.fround),
  double: (text) => floatingPoint(text, Number),
  hexBinary: (text) => (/^[\da-f]*$/i.test(text) ? text.toUpperCase() : undefined),
  base64Binary: (text) => text.replaceAll(" ", ""),
  QName: resolveQName,
  NOTATION: resolveQName,
};

export function sameValue(type: SimpleTypeDefinition, a: Text, b: Text): boolean {
  if (type.variety === "union") {
    return type.memberTypeDefinitions.some((member) => sameValue(member, a, b));
  }
  if (type.variety === "list") {
    const [left, right] = [items(a), items(b)];
    const sameItem = (item: Text, at: number) =>
      sameValue(type.itemTypeDefinition!, item, right[at]!);
    return left.length === right.length && left.every(sameItem);
  }
  const meaning = MEANINGS[type.primitiveTypeDefinition?.name ?? ""] ?? String;
  const [left, right] = [a, b].map(({ lexicalForm, namespaces }) =>
    meaning(normalize(lexicalForm, type), namespaces),
  );
  // A text that means nothing is one that a wildcard skipped, or belongs to another member.
  return left === undefined ? sameText(a, b) : Object.is(left, right);
}

/** Text of no known type stays as it is, and so does every prefix that it may use. */
export function sameText(a: Text, b: Text) {
  const keepsBinding = ({ lexicalForm }: Text) => {
    const prefix = /^([^:]+):[^:/]+$/.exec(lexicalForm)?.[1];
    const namespace = prefix && a.namespaces.get(prefix);
    return !namespace || b.namespaces.get(prefix) === namespace;
  };
  return a.lexicalForm === b.lexicalForm && items(a).every(keepsBinding);
}

export function resolveQName(text: string, namespaces: NamespaceBindings) {
  const [, prefix, localName] = /^(?:([^: ]+):)?([^: ]+)$/.exec(text) ?? [];
  const namespace = prefix === undefined ? (namespaces.get("") ?? "") : namespaces.get(prefix);
  if (localName === undefined || namespace === undefined) return undefined;
  return expandedNameKey(namespace, localName);
}

function items({ lexicalForm, namespaces }: Text): Text[] {
  return tokens(lexicalForm).map((token) => ({ lexicalForm: token, namespaces }));
}

function tokens(text: string) {
  return text.match(/[^ \t\n\r]+/g) ?? [];
}

function normalize(text: string, { facets }: SimpleTypeDefinition) {
  const rule = facets.find((facet) => facet.kind === "whiteSpace")?.value;
  if (rule === "collapse") return tokens(text).join(" ");
  return rule === "replace" ? text.replace(/[\t\n\r]/g, " ") : text;
}

function decimal(text: string) {
  const [, sign, whole, fraction = ""] =
    /^([+-]?)(?=\.?\d)0*(\d*)(?:\.(\d*?)0*)?$/.exec(text) ?? [];
  if (whole === undefined) return undefined;
  return `${sign === "-" && whole + fraction !== "" ? "-" : ""}${whole}.${fraction}`;
}

function floatingPoint(text: string, round: (value: number) => number) {
  if (!/^([+-]?((\d+\.?\d*|\.\d+)([eE][+-]?\d+)?|INF)|NaN)$/.test(text)) return undefined;
  return round(Number(text.replace("INF", "Infinity")));
}
