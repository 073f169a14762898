import type { SchemaNode } from "../documents/schema-document.js";
import type { Assertion, XPathExpression } from "../model/assertions.js";
import { expressionIn } from "./expressions.js";
import { annotationsOf, childrenNamed, messageOf } from "./nodes.js";
import { parametersAt } from "./parameters.js";
import type { Scope } from "./scope.js";

/** The expression in the attribute `test`, if the node has one. */
export function testOf(node: SchemaNode, { build, document }: Scope): XPathExpression | undefined {
  return expressionIn(node, "test", document, parametersAt(node, document, build.parameters));
}

/** What the children of `parent` with this name give: `assert` in a type, `assertion` as a facet. */
export function buildAssertions(
  parent: SchemaNode,
  name: "assert" | "assertion",
  scope: Scope,
): Assertion[] {
  const { build, document } = scope;
  return childrenNamed(parent, name).flatMap((node): Assertion[] => {
    const test = testOf(node, scope);
    if (test !== undefined)
      return [
        {
          kind: "assertion",
          location: node.location,
          annotations: annotationsOf(node, document),
          ...messageOf([node]),
          test,
        },
      ];
    build.diagnostics.error("as-props-correct", `xs:${name} needs a "test"`, node.location);
    return [];
  });
}
