import type { NamespaceBindings, SourceLocation } from "../../model/source.js";

interface XmlName {
  /** As written, with its prefix. */
  readonly name: string;
  readonly namespace: string;
  readonly localName: string;
}

export interface XmlAttribute extends XmlName {
  readonly value: string;
  readonly location: SourceLocation;
}

export interface XmlElement extends XmlName {
  /** Without the namespace declarations. */
  readonly attributes: readonly XmlAttribute[];
  readonly children: readonly (XmlElement | string)[];
  readonly namespaces: NamespaceBindings;
  readonly location: SourceLocation;
}

/** An attribute before namespaces are applied, which is how most remain. */
export function writtenAttribute(
  name: string,
  value: string,
  location: SourceLocation,
): XmlAttribute {
  return { name, namespace: "", localName: name, value, location };
}

/** Ends the reading of a document that is ill-formed or past a limit. */
export class XmlFault extends Error {
  readonly code: string;
  readonly location: SourceLocation;

  constructor(code: string, message: string, location: SourceLocation) {
    super(message);
    this.code = code;
    this.location = location;
  }
}

export function attributeValue(
  element: XmlElement,
  localName: string,
  namespace = "",
): string | undefined {
  return element.attributes.find(
    (attribute) => attribute.localName === localName && attribute.namespace === namespace,
  )?.value;
}

export function textContent(node: XmlElement | string): string {
  return typeof node === "string" ? node : node.children.map(textContent).join("");
}
