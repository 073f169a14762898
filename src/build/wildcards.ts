import { allowsNamespace, type NamespaceSet } from "../../templates/engine/wildcard.js";
import type { SchemaNode } from "../documents/schema-document.js";
import { ALLOWED_IN_1_1 } from "../model/diagnostics.js";
import type { SourceLocation } from "../model/source.js";
import { excluding, wildcardIntersection, wildcardUnion } from "../model/wildcard-algebra.js";
import type { DisallowedName, NamespaceConstraint, Wildcard } from "../model/wildcards.js";
import { annotationsOf, listValue, locationOf, referencesIn, stringValue } from "./nodes.js";
import type { Scope } from "./scope.js";

export type DocumentScope = Pick<Scope, "build" | "document">;

/** The wildcard of an `any` or `anyAttribute`. */
export function buildWildcard(node: SchemaNode, scope: DocumentScope): Wildcard {
  const processContents = stringValue(node, "processContents") ?? "strict";
  return {
    kind: "wildcard",
    location: node.location,
    annotations: annotationsOf(node, scope.document),
    namespaceConstraint: namespaceConstraint(node, scope),
    processContents: processContents as Wildcard["processContents"],
  };
}

/** The complete wildcard: what all allow, processed as the first one says. */
export function intersectWildcards(
  wildcards: readonly Wildcard[],
  location: SourceLocation,
  scope: Scope,
): Wildcard | undefined {
  if (wildcards.length <= 1) return wildcards[0];
  const constraints = wildcards.map(({ namespaceConstraint }) => namespaceConstraint);
  const namespaceConstraint = constraints.reduce((a, b) => wildcardIntersection(a, b));
  checkExpressible(namespaceConstraint, "intersection", location, scope);
  return { ...wildcards[0]!, namespaceConstraint };
}

/** The wildcard of an extension: what either allows, processed as its own says. */
export function uniteWildcards(
  own: Wildcard | undefined,
  inherited: Wildcard | undefined,
  location: SourceLocation,
  scope: Scope,
): Wildcard | undefined {
  if (own === undefined || inherited === undefined) return own ?? inherited;
  const namespaceConstraint = wildcardUnion(own.namespaceConstraint, inherited.namespaceConstraint);
  checkExpressible(namespaceConstraint, "union", location, scope);
  return { ...own, namespaceConstraint };
}

function namespaceConstraint(node: SchemaNode, scope: DocumentScope): NamespaceConstraint {
  const { diagnostics } = scope.build;
  if (node.attributes.has("namespace") && node.attributes.has("notNamespace")) {
    const message = `xs:${node.localName} cannot have both "namespace" and "notNamespace"`;
    diagnostics.error("src-wildcard", message, locationOf(node, "notNamespace"));
  }
  const allowed = namespaceSet(node, scope.document.targetNamespace);
  const names = referencesIn(node, "notQName", scope.document).map(
    ({ namespace, localName, lexicalForm, location }): DisallowedName => {
      if (lexicalForm === "##defined") return "defined";
      if (lexicalForm === "##definedSibling") return "sibling";
      if (!allowsNamespace(allowed, namespace)) {
        const message = `"${lexicalForm}" in "notQName" must be in a namespace that the wildcard allows`;
        diagnostics.error("w-props-correct", message, location);
      }
      return { namespace, localName };
    },
  );
  return excluding(allowed, names);
}

function namespaceSet(node: SchemaNode, targetNamespace: string): NamespaceSet {
  const excluded = listValue(node, "notNamespace");
  const items = excluded ?? listValue(node, "namespace") ?? ["##any"];
  if (items[0] === "##any") return { variety: "any", namespaces: [] };
  if (items[0] === "##other")
    return { variety: "not", namespaces: [...new Set([targetNamespace, ""])] };
  const namespaces = items.map((item) =>
    item === "##targetNamespace" ? targetNamespace : item === "##local" ? "" : item,
  );
  return { variety: excluded ? "not" : "enumeration", namespaces: [...new Set(namespaces)] };
}

/** All that XSD 1.0 can exclude is the absent namespace, with at most one other. */
function checkExpressible(
  { variety, namespaces }: NamespaceConstraint,
  operation: "intersection" | "union",
  location: SourceLocation,
  { build }: Scope,
): void {
  if (build.xsdVersion !== "1.0" || variety !== "not") return;
  if (namespaces.includes("") && namespaces.length <= 2) return;
  const excluded = namespaces.filter((name) => name !== "").map((name) => `"${name}"`);
  build.diagnostics.error(
    operation === "union" ? "cos-aw-union" : "cos-aw-intersect",
    `the ${operation} of the attribute wildcards, which excludes ${excluded.join(" and ")}, ` +
      `cannot be expressed in XSD 1.0${ALLOWED_IN_1_1}`,
    location,
  );
}
