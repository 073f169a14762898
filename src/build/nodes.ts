// The actual values of a schema node's attributes, whose lexical forms are known to be right.
import { normalize } from "../../templates/datatypes/white-space.js";
import { XML_NAMESPACE } from "../../templates/xml/namespace-names.js";
import type { SchemaDocument, SchemaNode } from "../documents/schema-document.js";
import type { CustomMessage } from "../model/assertions.js";
import { type ExpandedName, expandedNameKey, SAXON_NAMESPACE } from "../model/names.js";
import type { Annotation, Component, Literal, SourceLocation } from "../model/source.js";

/** A QName in a schema document that names a component. */
export interface Reference extends ExpandedName {
  readonly lexicalForm: string;
  readonly node: SchemaNode;
  readonly location: SourceLocation;
}

const XML_LANG = expandedNameKey(XML_NAMESPACE, "lang");
const MESSAGE = expandedNameKey(SAXON_NAMESPACE, "message");

export function childNamed(node: SchemaNode, ...names: string[]): SchemaNode | undefined {
  return node.children.find(({ localName }) => names.includes(localName));
}

export function childrenNamed(node: SchemaNode, ...names: string[]): SchemaNode[] {
  return node.children.filter(({ localName }) => names.includes(localName));
}

/** The descendants that are reached through nodes with these names alone, in document order. */
export function descendantsThrough(node: SchemaNode, ...names: string[]): SchemaNode[] {
  return childrenNamed(node, ...names).flatMap((child) => [
    child,
    ...descendantsThrough(child, ...names),
  ]);
}

export function stringValue(node: SchemaNode, name: string): string | undefined {
  return node.attributes.get(name)?.value;
}

export function booleanValue(node: SchemaNode, name: string): boolean | undefined {
  const value = stringValue(node, name);
  return value === undefined ? undefined : value === "true" || value === "1";
}

export function listValue(node: SchemaNode, name: string): string[] | undefined {
  return stringValue(node, name)
    ?.split(" ")
    .filter((item) => item !== "");
}

/** A non-negative integer. No document can tell apart the counts that a number cannot. */
export function toCount(lexicalForm: string): number {
  return Math.min(Math.abs(Number(lexicalForm)), Number.MAX_SAFE_INTEGER);
}

export function literalValue(node: SchemaNode, name: string): Literal | undefined {
  const attribute = node.attributes.get(name);
  if (attribute === undefined) return undefined;
  return {
    lexicalForm: attribute.value,
    namespaces: node.namespaces,
    location: attribute.location,
  };
}

/** Where the attribute is, or else the node. */
export function locationOf(node: SchemaNode, name: string): SourceLocation {
  return node.attributes.get(name)?.location ?? node.location;
}

/** The keywords among `relevant` that `block` or `final` gives, or else the schema's default. */
export function keywordSet<Keyword extends string>(
  node: SchemaNode,
  name: "block" | "final",
  relevant: readonly Keyword[],
  document: SchemaDocument,
): Keyword[] {
  const given = listValue(node, name) ?? listValue(document.root, `${name}Default`) ?? [];
  return relevant.filter((keyword) => given.includes(keyword) || given.includes("#all"));
}

/** The QNames in an attribute: none if it is absent, several if it holds a list. */
export function referencesIn(
  node: SchemaNode,
  name: string,
  document: SchemaDocument,
): Reference[] {
  return (listValue(node, name) ?? []).map((lexicalForm) => {
    const colon = lexicalForm.indexOf(":");
    const prefix = lexicalForm.slice(0, Math.max(colon, 0));
    const bound = prefix === "xml" ? XML_NAMESPACE : (node.namespaces.get(prefix) ?? "");
    return {
      namespace: bound === "" && document.chameleon ? document.targetNamespace : bound,
      localName: lexicalForm.slice(colon + 1),
      lexicalForm,
      node,
      location: locationOf(node, name),
    };
  });
}

export function annotationsOf(node: SchemaNode, document: SchemaDocument): Annotation[] {
  return childrenNamed(node, "annotation").map((annotation) => ({
    documentation: childrenNamed(annotation, "documentation").map((documentation) => ({
      text: documentation.text,
      language: stringValue(documentation, XML_LANG) ?? stringValue(document.root, XML_LANG) ?? "",
      source: stringValue(documentation, "source"),
    })),
  }));
}

/** What every component takes from its node, and from the `parts` that are no components. */
export function componentOf(
  node: SchemaNode,
  document: SchemaDocument,
  ...parts: (SchemaNode | undefined)[]
): Component {
  return {
    location: node.location,
    annotations: [node, ...parts].flatMap((part) => (part ? annotationsOf(part, document) : [])),
  };
}

/** The `saxon:message` of the nodes that make one facet or assertion, on one line. */
export function messageOf(nodes: readonly SchemaNode[]): CustomMessage {
  const messages = new Set(nodes.map((node) => stringValue(node, MESSAGE) ?? ""));
  const message = normalize([...messages].join(" "), "collapse");
  return message === "" ? {} : { message };
}
