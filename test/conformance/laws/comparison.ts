// Compares a document with what was written back, as saxes reads both. Whatever differs is a
// fault, unless the schema makes it one of the changes that a round trip may bring.
import type { Schema } from "xsdc";
import { parseXml } from "../../../src/documents/xml/parse.js";
import { attributeValue, type XmlElement } from "../../../src/documents/xml/xml-element.js";
import { Diagnostics } from "../../../src/model/diagnostics.js";
import { expandedNameKey, type ExpandedName } from "../../../src/model/names.js";
import {
  attributeUsesOf,
  contentOf,
  instanceType,
  keyOf,
  selectableTypes,
  Typings,
  XSI,
} from "./typing.js";
import type { Typing } from "./typing.js";
import { sameText, sameValue, type Text } from "./values.js";

export function readDocument(content: string | Uint8Array) {
  const diagnostics = new Diagnostics(false);
  diagnostics.error = (_code, message) => {
    throw new Error(`saxes cannot read the document: ${message}`);
  };
  return parseXml("document.xml", content, diagnostics)!.root;
}

/** Gives a function that describes the first difference between two documents, if there is one. */
export function comparer(schema: Schema) {
  const typings = new Typings(schema);

  function compare(
    a: XmlElement,
    b: XmlElement,
    path: string,
    parent?: Typing,
  ): string | undefined {
    if (nameOf(a) !== nameOf(b)) return `${path}: ${nameOf(a)} became ${nameOf(b)}`;
    const typing = typings.of(a, parent);
    const [before, after] = [childrenOf(a, typing), childrenOf(b, typing)];
    const fault =
      instanceAttributeFault(a, b, typing) ??
      attributeFault(a, b, typing) ??
      (before.length === after.length
        ? textFault(a, b, typing)
        : `${before.length} child elements became ${after.length}`);
    if (fault) return `${path}: ${fault}`;
    for (const [at, child] of before.entries()) {
      const below = compare(child, after[at]!, `${path}/*[${at + 1}]${child.name}`, typing);
      if (below) return below;
    }
    return undefined;
  }
  return (original: XmlElement, written: XmlElement) =>
    compare(original, written, `/${original.name}`);
}

function nameOf({ namespace, localName }: ExpandedName) {
  return expandedNameKey(namespace, localName);
}

function changed(what: string, before: string | undefined, after: string | undefined) {
  const [a, b] = [before, after].map((text) => JSON.stringify(text?.slice(0, 80)) ?? "nothing");
  return `${what}: ${a} became ${b}${before === after ? ", under other namespace bindings" : ""}`;
}

/** Only the members of `xs:all` may change places, and those of one name keep their order. */
function childrenOf({ children }: XmlElement, { types }: Typing) {
  const elements = children.filter((child) => typeof child !== "string");
  const anyOrder = types.map(contentOf).some((content) => {
    if (content.variety !== "element-only" || content.openContent?.mode === "interleave")
      return false;
    const { term } = content.particle;
    return term.kind === "modelGroup" && term.compositor === "all";
  });
  const byName = (a: XmlElement, b: XmlElement) =>
    Number(nameOf(a) > nameOf(b)) - Number(nameOf(a) < nameOf(b));
  return anyOrder ? elements.sort(byName) : elements;
}

function isNil(element: XmlElement) {
  return /^\s*(true|1)\s*$/.test(attributeValue(element, "nil", XSI) ?? "");
}

function instanceAttributeFault(a: XmlElement, b: XmlElement, { declarations }: Typing) {
  if (isNil(a) !== isNil(b)) return changed("xsi:nil", String(isNil(a)), String(isNil(b)));
  const [before, after] = [a, b].map(
    (one) => instanceType(one) ?? attributeValue(one, "type", XSI),
  );
  const isRedundant = declarations.flatMap(selectableTypes).some((type) => keyOf(type) === before);
  if (before === after || (after === undefined && isRedundant)) return undefined;
  return changed("xsi:type", before, after);
}

const INSTANCE_ATTRIBUTE = /^(type|nil|schemaLocation|noNamespaceSchemaLocation)$/;

function attributesOf({ attributes, namespaces }: XmlElement) {
  return new Map<string, Text>(
    attributes
      .filter(
        ({ namespace, localName }) => namespace !== XSI || !INSTANCE_ATTRIBUTE.test(localName),
      )
      .map((attribute) => [nameOf(attribute), { lexicalForm: attribute.value, namespaces }]),
  );
}

function attributeFault(a: XmlElement, b: XmlElement, typing: Typing) {
  const [before, after] = [attributesOf(a), attributesOf(b)];
  for (const name of new Set([...before.keys(), ...after.keys()])) {
    const [old, written] = [before.get(name), after.get(name)];
    const uses = attributeUsesOf(typing).filter((use) => keyOf(use.attributeDeclaration) === name);
    const isKept =
      written &&
      (uses.length === 0
        ? old && sameText(old, written)
        : uses.some(({ valueConstraint, attributeDeclaration: declaration }) => {
            const expected = old ?? valueConstraint ?? declaration.valueConstraint;
            return expected && sameValue(declaration.typeDefinition, expected, written);
          }));
    if (!isKept) return changed(`attribute ${name}`, old?.lexicalForm, written?.lexicalForm);
  }
  return undefined;
}

/** The text before each child element, and after the last. */
function textsOf({ children, namespaces }: XmlElement): Text[] {
  const texts = [""];
  for (const child of children) {
    if (typeof child === "string") texts[texts.length - 1] += child;
    else texts.push("");
  }
  return texts.map((lexicalForm) => ({ lexicalForm, namespaces }));
}

function textFault(a: XmlElement, b: XmlElement, typing: Typing) {
  const [before, after] = [textsOf(a), textsOf(b)];
  const isEmpty = before.length === 1 && before[0]!.lexicalForm === "" && !isNil(a);
  const defaults = isEmpty ? typing.declarations.flatMap((one) => one.valueConstraint ?? []) : [];
  const at = before.findIndex(
    (old, index) => ![old, ...defaults].some((text) => keepsText(typing, text, after[index]!)),
  );
  return at < 0 ? undefined : changed("text", before[at]!.lexicalForm, after[at]!.lexicalForm);
}

function keepsText({ types }: Typing, a: Text, b: Text) {
  if (types.length === 0) return sameText(a, b);
  return types.some((type) => {
    const content = contentOf(type);
    if (content.variety === "simple") return sameValue(content.simpleTypeDefinition, a, b);
    if (content.variety === "element-only" && /^[ \t\n\r]*$/.test(a.lexicalForm + b.lexicalForm)) {
      return true;
    }
    const isAnyType = type.baseTypeDefinition === undefined;
    return isAnyType ? sameText(a, b) : a.lexicalForm === b.lexicalForm;
  });
}
