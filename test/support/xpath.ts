// Evaluates XPath as a generated module does, but shows the values that an assertion hides.
import { parseXml } from "../../src/documents/xml/parse.js";
import type { XmlElement } from "../../src/documents/xml/xml-element.js";
import { Constants } from "../../src/emit/constants.js";
import { emitXPath } from "../../src/emit/xpath/emit-xpath.js";
import { Diagnostics } from "../../src/model/diagnostics.js";
import { checkXPath } from "../../src/xpath/check.js";
import { DEFAULT_LIMITS } from "../../templates/engine/limits.js";
import * as runtime from "../../templates/index.js";
import { atomicToString } from "../../templates/xpath/atomics.js";
import { XPathError } from "../../templates/xpath/error.js";
import { isNode, type Item, type Sequence, type XPathNode } from "../../templates/xpath/items.js";
import { withSteps } from "../../templates/xpath/steps.js";
import { TreeBuilder } from "../../templates/xpath/tree.js";

export interface XPathOptions {
  /** The context item: a node, or the untyped root element of a document. By default, absent. */
  xml?: string | XPathNode;
  /** An expression that gives `$value`. */
  value?: string;
  /** Besides `xs`, `xsi` and `fn`. */
  namespaces?: Record<string, string>;
  defaultNamespace?: string;
  baseUri?: string;
  /** In milliseconds since 1970. */
  now?: number;
}

const NAMESPACES = {
  xs: "http://www.w3.org/2001/XMLSchema",
  xsi: "http://www.w3.org/2001/XMLSchema-instance",
  fn: "http://www.w3.org/2005/xpath-functions",
};

function build(element: XmlElement, builder: TreeBuilder) {
  const prefixOf = (name: string) => name.slice(0, Math.max(name.indexOf(":"), 0));
  for (const [prefix, namespace] of element.namespaces)
    builder.namespaces = { prefix, namespace, outer: builder.namespaces };
  builder.startElement(element.namespace, element.localName, prefixOf(element.name));
  for (const { namespace, localName, name, value } of element.attributes) {
    builder.attribute(namespace, localName, prefixOf(name), value);
  }
  for (const child of element.children) {
    if (typeof child === "string") builder.text(child);
    else build(child, builder);
  }
  return builder.end();
}

/** The root element has no parent, as under an assertion. */
export function untypedTree(xml: string) {
  const document = parseXml("file:///document.xml", xml, new Diagnostics(false));
  if (document === undefined) throw new Error(`ill-formed: ${xml}`);
  return build(document.root, new TreeBuilder());
}

/** The items. A static or dynamic error is thrown as an `XPathError`. */
export function evaluateItems(expression: string, options: XPathOptions = {}): Sequence {
  const { xml, value, now = 0 } = options;
  const source = {
    expression,
    namespaces: new Map(Object.entries({ ...NAMESPACES, ...options.namespaces })),
    defaultNamespace: options.defaultNamespace ?? "",
    baseUri: options.baseUri,
    location: { uri: "file:///schemas/main.xsd", line: 1, column: 1 },
  };
  const diagnostics = new Diagnostics(false);
  checkXPath(source, ["value"], diagnostics);
  const fault = diagnostics.sorted().find(({ severity }) => severity === "error");
  if (fault) throw new XPathError(fault.code, fault.message);

  const constants = new Constants();
  const code = emitXPath(source, ["value"], constants, "sequence");
  const symbols = new Set([...constants.declarations, code].flatMap(({ symbols }) => [...symbols]));
  const declarations = constants.declarations.map(({ text }) => text).join("\n");
  const body = `"use strict"; const { ${[...symbols]} } = runtime; ${declarations} return ${code.text};`;
  const xpath = new Function("runtime", body)(runtime);
  return withSteps(DEFAULT_LIMITS.maxXPathSteps, xpath, {
    item: typeof xml === "string" ? untypedTree(xml) : xml,
    value: value === undefined ? [] : evaluateItems(value, { ...options, value: undefined }),
    now,
  });
}

/** An atomic value as its string; a node as `<name>`, `@name` or `text(...)`. */
export function showItem(item: Item) {
  if (!isNode(item)) return atomicToString(item);
  if (item.kind === "text") return `text(${item.text})`;
  return item.kind === "attribute" ? `@${item.localName}` : `<${item.localName}>`;
}

/** The items with ", " between them, or the code of the error: "1, 2", "", "FORG0001". */
export function evaluate(expression: string, options?: XPathOptions) {
  try {
    return evaluateItems(expression, options).map(showItem).join(", ");
  } catch (error) {
    if (error instanceof XPathError) return error.code;
    throw error;
  }
}

/** The body of a schema whose element `root` has these assertions, one a line from the second. */
export function assertionSchema(tests: readonly string[]) {
  const escape = (text: string) =>
    text.replace(/[&<"\n]/g, (character) => `&#${character.charCodeAt(0)};`);
  const assertions = tests.map((text) => `\n<xs:assert test="${escape(text)}"/>`).join("");
  return `<xs:element name="root"><xs:complexType>${assertions}</xs:complexType></xs:element>`;
}
