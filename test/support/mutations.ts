import { DOMParser, type Element, XMLSerializer } from "@xmldom/xmldom";

/** Picks one of the items, or nothing if there are none. */
type Choose = <Item>(items: readonly Item[]) => Item | undefined;
/** Changes the tree at an element. Returns nothing if the element does not lend itself to that. */
type Mutation = (element: Element, choose: Choose) => unknown;

const SPOILT_VALUES = ["", "x y!", "1,5", "-1", "0", "21/12/2026", "other", "1e3", "true"];

const childrenOf = (element: Element) =>
  [...element.childNodes].filter((node) => node.nodeType === node.ELEMENT_NODE) as Element[];
const parentOf = (element: Element) =>
  element.parentNode === element.ownerDocument ? undefined : (element.parentNode as Element);
const attributesOf = (element: Element) =>
  [...element.attributes].filter(({ name }) => !/^xmlns(:|$)/.test(name));

function misspell(name: string, choose: Choose) {
  const last = name.at(-1)!;
  const recased = last === last.toUpperCase() ? last.toLowerCase() : last.toUpperCase();
  return name.slice(0, -1) + choose([last + last, last === "q" ? "z" : "q", recased])!;
}

function rename(element: Element, namespace: string | null, name: string) {
  const renamed = element.ownerDocument!.createElementNS(namespace, name);
  for (const { namespaceURI, name, value } of [...element.attributes])
    renamed.setAttributeNS(namespaceURI, name, value);
  while (element.firstChild) renamed.appendChild(element.firstChild);
  element.parentNode!.replaceChild(renamed, element);
  return true;
}

const MUTATIONS = {
  "drop an element": (element) => parentOf(element)?.removeChild(element),
  "duplicate an element": (element) =>
    parentOf(element)?.insertBefore(element.cloneNode(true), element),
  "swap two elements": (element) => {
    const parent = parentOf(element);
    const siblings = parent ? childrenOf(parent) : [];
    const next = siblings[siblings.indexOf(element) + 1];
    return next && parent!.insertBefore(next, element);
  },
  "move an element": (element, choose) => {
    const parent = parentOf(element);
    const before = parent && choose([...childrenOf(parent), null]);
    return before !== element && parent?.insertBefore(element, before ?? null);
  },
  "misspell an element": (element, choose) =>
    rename(element, element.namespaceURI, misspell(element.tagName, choose)),
  "put an element in another namespace": (element) =>
    rename(element, "urn:other", `other:${element.localName}`),
  "spoil an element's value": (element, choose) => {
    if (childrenOf(element).length > 0) return false;
    element.textContent = choose(SPOILT_VALUES)!;
    return true;
  },
  "drop an attribute": (element, choose) => {
    const attribute = choose(attributesOf(element));
    return attribute && element.removeAttributeNode(attribute);
  },
  "misspell an attribute": (element, choose) => {
    const attribute = choose(attributesOf(element));
    if (!attribute) return false;
    element.removeAttributeNode(attribute);
    const { namespaceURI, name, value } = attribute;
    element.setAttributeNS(namespaceURI, misspell(name, choose), value);
    return true;
  },
  "spoil an attribute's value": (element, choose) => {
    const attribute = choose(attributesOf(element));
    if (!attribute) return false;
    element.setAttributeNS(attribute.namespaceURI, attribute.name, choose(SPOILT_VALUES)!);
    return true;
  },
} satisfies Record<string, Mutation>;

export type MutationKind = keyof typeof MUTATIONS;
export const MUTATION_KINDS = Object.keys(MUTATIONS) as MutationKind[];

/** The document with one change, at the first element from `place` on that lends itself to it. */
export function mutate(xml: string, kind: MutationKind, place: number, choice: number) {
  const document = new DOMParser().parseFromString(xml, "text/xml");
  const elements = [...document.getElementsByTagName("*")];
  const choose: Choose = (items) => {
    const item = items[choice % items.length];
    choice = Math.floor(choice / (items.length || 1));
    return item;
  };
  elements.some((_, step) => MUTATIONS[kind](elements[(place + step) % elements.length]!, choose));
  return new XMLSerializer().serializeToString(document);
}
