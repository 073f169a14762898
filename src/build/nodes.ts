// The actual values of a schema node's attributes, whose lexical forms are known to be right.
import { normalize } from "../../templates/datatypes/white-space.js";
import { XML_NAMESPACE } from "../../templates/xml/namespace-names.js";
import type { SchemaDocument, SchemaNode } from "../documents/schema-document.js";
import type { CustomMessage } from "../model/assertions.js";
import { type ExpandedName, expandedNameKey, SAXON_NAMESPACE } from "../model/names.js";
import type { Annotation, Literal, SourceLocation } from "../model/source.js";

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
  const found: SchemaNode[] = [];
  const visit = (child: SchemaNode): void => {
    if (!names.includes(child.localName)) return;
    found.push(child);
    child.children.forEach(visit);
  };
  node.children.forEach(visit);
  return found;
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
  const given =
    listValue(node, name) ??
    listValue(document.root, name === "block" ? "blockDefault" : "finalDefault");
  if (given === undefined) return [];
  return relevant.filter((keyword) => given.includes(keyword) || given.includes("#all"));
}

/** The QName in an attribute, if that is present. */
export function referenceIn(
  node: SchemaNode,
  name: string,
  document: SchemaDocument,
): Reference | undefined {
  const attribute = node.attributes.get(name);
  return attribute && toReference(attribute.value, node, attribute.location, document);
}

/** The QNames in an attribute that may hold a list: none if it is absent. */
export function referencesIn(
  node: SchemaNode,
  name: string,
  document: SchemaDocument,
): Reference[] {
  const items = listValue(node, name) ?? [];
  return items.map((item) => toReference(item, node, locationOf(node, name), document));
}

function toReference(
  lexicalForm: string,
  node: SchemaNode,
  location: SourceLocation,
  document: SchemaDocument,
): Reference {
  const colon = lexicalForm.indexOf(":");
  const prefix = colon < 0 ? "" : lexicalForm.slice(0, colon);
  const bound = prefix === "xml" ? XML_NAMESPACE : (node.namespaces.get(prefix) ?? "");
  const namespace = bound === "" && document.chameleon ? document.targetNamespace : bound;
  return { namespace, localName: lexicalForm.slice(colon + 1), lexicalForm, node, location };
}

export function annotationsOf(node: SchemaNode, document: SchemaDocument): Annotation[] {
  return childrenNamed(node, "annotation").map((annotation) => ({
    documentation: documentationIn(annotation, document),
  }));
}

/** For a component that several nodes make. */
export function annotationsOfAll(
  nodes: readonly (SchemaNode | undefined)[],
  document: SchemaDocument,
): Annotation[] {
  const annotations: Annotation[] = [];
  for (const node of nodes) if (node) annotations.push(...annotationsOf(node, document));
  return annotations;
}

function documentationIn(
  annotation: SchemaNode,
  { root }: SchemaDocument,
): Annotation["documentation"] {
  return childrenNamed(annotation, "documentation").map((node) => ({
    text: node.text,
    language: stringValue(node, XML_LANG) ?? stringValue(root, XML_LANG) ?? "",
    source: stringValue(node, "source"),
  }));
}

/** The `saxon:message` of the nodes that make one facet or assertion, on one line. */
export function messageOf(nodes: readonly SchemaNode[]): CustomMessage {
  if (!nodes.some((node) => node.attributes.has(MESSAGE))) return {};
  const messages = new Set(nodes.map((node) => stringValue(node, MESSAGE) ?? ""));
  const message = normalize([...messages].join(" "), "collapse");
  return message === "" ? {} : { message };
}
