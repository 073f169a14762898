import { isQName } from "../../../templates/datatypes/qualified-name.js";
import { XML_NAMESPACE, XMLNS_NAMESPACE } from "../../../templates/xml/namespace-names.js";
import { type ExpandedName, expandedNameKey } from "../../model/names.js";
import type { NamespaceBindings, SourceLocation } from "../../model/source.js";
import { type XmlAttribute, XmlFault } from "./xml-element.js";

export const INITIAL_BINDINGS: NamespaceBindings = new Map([["xml", XML_NAMESPACE]]);

/** Undefined when the prefix is not bound. A name without one is in the default namespace. */
export function expandQName(name: string, bindings: NamespaceBindings): ExpandedName | undefined {
  const colon = name.indexOf(":");
  const namespace = colon < 0 ? (bindings.get("") ?? "") : bindings.get(name.slice(0, colon));
  return namespace === undefined ? undefined : { namespace, localName: name.slice(colon + 1) };
}

/** Whether the attribute declares a namespace, or has a prefix. */
export function involvesNamespaces({ name }: XmlAttribute): boolean {
  return name === "xmlns" || name.includes(":");
}

/** The bindings in scope on an element: `inherited` itself when it declares none. */
export function bindNamespaces(
  attributes: readonly XmlAttribute[],
  inherited: NamespaceBindings,
  mayUndeclare: boolean,
): NamespaceBindings {
  let bindings: Map<string, string> | undefined;
  for (const { name, value, location } of attributes) {
    if (!isDeclaration(name)) continue;
    if (!isQName(name)) throw fault(`"${name}" is not a qualified name`, location);
    const prefix = name.slice("xmlns:".length);
    const reserved = prefix === "xmlns" || value === XMLNS_NAMESPACE;
    if (reserved || (prefix === "xml") !== (value === XML_NAMESPACE))
      throw fault(`"${name}" binds a reserved prefix or namespace name`, location);
    if (value === "" && prefix !== "" && !mayUndeclare)
      throw fault(`the prefix "${prefix}" cannot be undeclared in XML 1.0`, location);
    bindings ??= new Map(inherited);
    if (value === "") bindings.delete(prefix);
    else bindings.set(prefix, value);
  }
  return bindings ?? inherited;
}

function expandElementName(
  name: string,
  bindings: NamespaceBindings,
  location: SourceLocation,
): ExpandedName {
  const expanded = expandQName(name, bindings);
  if (name.startsWith(":") || !/^[^\d.:-][^:]*$/.test(name.slice(name.indexOf(":") + 1)))
    throw fault(`"${name}" is not a qualified name`, location);
  if (expanded === undefined) throw fault(`the prefix of "${name}" is not declared`, location);
  return expanded;
}

/** Expands each name once while the bindings stay the same: a schema has few, and repeats them. */
export class ElementNames {
  private readonly expanded = new Map<
    string,
    { bindings: NamespaceBindings; name: ExpandedName }
  >();

  expand(name: string, bindings: NamespaceBindings, location: SourceLocation): ExpandedName {
    let known = this.expanded.get(name);
    if (known?.bindings !== bindings) {
      known = { bindings, name: expandElementName(name, bindings, location) };
      this.expanded.set(name, known);
    }
    return known.name;
  }
}

export function expandAttributes(
  written: readonly XmlAttribute[],
  bindings: NamespaceBindings,
): XmlAttribute[] {
  const attributes: XmlAttribute[] = [];
  let qualified: Set<string> | undefined;
  for (const attribute of written) {
    const { name, value, location } = attribute;
    if (isDeclaration(name)) continue;
    if (!name.includes(":")) {
      attributes.push(attribute);
      continue;
    }
    const { namespace, localName } = expandElementName(name, bindings, location);
    const key = expandedNameKey(namespace, localName);
    if (qualified?.has(key)) throw fault(`the attribute "${key}" is given twice`, location);
    (qualified ??= new Set()).add(key);
    attributes.push({ name, namespace, localName, value, location });
  }
  return attributes;
}

function isDeclaration(name: string): boolean {
  return name === "xmlns" || name.startsWith("xmlns:");
}

function fault(message: string, location: SourceLocation): XmlFault {
  return new XmlFault("xml-namespace", message, location);
}
