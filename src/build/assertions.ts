import { staticBaseUri } from "../documents/base-uris.js";
import type { SchemaDocument, SchemaNode } from "../documents/schema-document.js";
import type { Assertion, XPathExpression } from "../model/assertions.js";
import { childrenNamed, componentOf, literalValue, stringValue } from "./nodes.js";
import type { Scope } from "./scope.js";

/** The namespace of the names without a prefix, in an XPath that `node` holds. */
export function xpathDefaultNamespace(node: SchemaNode, document: SchemaDocument): string {
  const name = "xpathDefaultNamespace";
  const given = stringValue(node, name) ?? stringValue(document.root, name) ?? "##local";
  if (given === "##defaultNamespace") return node.namespaces.get("") ?? "";
  if (given === "##targetNamespace") return document.targetNamespace;
  return given === "##local" ? "" : given;
}

/** The expression in the attribute `test`, if the node has one. */
export function testOf(node: SchemaNode, document: SchemaDocument): XPathExpression | undefined {
  const test = literalValue(node, "test");
  if (test === undefined) return undefined;
  return {
    expression: test.lexicalForm,
    namespaces: test.namespaces,
    defaultNamespace: xpathDefaultNamespace(node, document),
    baseUri: staticBaseUri(node, document),
    location: test.location,
  };
}

/** What the children of `parent` with this name give: `assert` in a type, `assertion` as a facet. */
export function buildAssertions(
  parent: SchemaNode,
  name: "assert" | "assertion",
  { build, document }: Scope,
): Assertion[] {
  return childrenNamed(parent, name).flatMap((node): Assertion[] => {
    const test = testOf(node, document);
    if (test !== undefined) return [{ kind: "assertion", ...componentOf(node, document), test }];
    build.diagnostics.error("as-props-correct", `xs:${name} needs a "test"`, node.location);
    return [];
  });
}
