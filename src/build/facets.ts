import type { SchemaNode } from "../documents/schema-document.js";
import type { ExplicitTimezoneFacet, Facet, WhiteSpaceFacet } from "../model/facets.js";
import { buildAssertions } from "./assertions.js";
import { expressionIn } from "./expressions.js";
import {
  annotationsOf,
  annotationsOfAll,
  booleanValue,
  childrenNamed,
  literalValue,
  messageOf,
  toCount,
} from "./nodes.js";
import type { Scope } from "./scope.js";

/** The facets that a `restriction` gives itself. */
export function buildFacets(restriction: SchemaNode, scope: Scope): Facet[] {
  const { build, document } = scope;
  const facets: Facet[] = [];
  for (const node of restriction.children) {
    const facet = buildSingleFacet(node, scope);
    if (facet === undefined) continue;
    if (facets.some(({ kind }) => kind === facet.kind)) {
      const message = `facet "${facet.kind}" may be given only once in a restriction`;
      build.diagnostics.error("src-single-facet-value", message, node.location);
    } else facets.push(facet);
  }

  const patterns = childrenNamed(restriction, "pattern");
  if (patterns[0] !== undefined) {
    facets.push({
      kind: "pattern",
      ...messageOf(patterns),
      location: patterns[0].location,
      annotations: annotationsOfAll(patterns, document),
      value: patterns.map((node) => literalValue(node, "value")!),
    });
  }

  const enumerations = childrenNamed(restriction, "enumeration");
  if (enumerations[0] !== undefined) {
    facets.push({
      kind: "enumeration",
      ...messageOf(enumerations),
      location: enumerations[0].location,
      annotations: [],
      value: enumerations.map((node) => {
        const { lexicalForm, namespaces, location } = literalValue(node, "value")!;
        return { location, annotations: annotationsOf(node, document), lexicalForm, namespaces };
      }),
    });
  }

  const assertions = buildAssertions(restriction, "assertion", scope);
  if (assertions[0] !== undefined) {
    const { location } = assertions[0];
    facets.push({ kind: "assertion", location, annotations: [], value: assertions });
  }
  return facets;
}

/** The facet of a node that gives one by itself, which patterns and enumerations do not. */
function buildSingleFacet(node: SchemaNode, { document }: Scope): Facet | undefined {
  const kind = node.localName;
  if (kind === "preprocess") {
    return {
      kind,
      location: node.location,
      annotations: annotationsOf(node, document),
      ...messageOf([node]),
      value: expressionIn(node, "action", document)!,
      reverse: expressionIn(node, "reverse", document),
    };
  }
  if (kind === "enumeration" || kind === "pattern") return undefined;
  const value = literalValue(node, "value");
  if (value === undefined) return undefined;
  const common = {
    location: node.location,
    annotations: annotationsOf(node, document),
    ...messageOf([node]),
    fixed: booleanValue(node, "fixed") ?? false,
  };
  switch (kind) {
    case "length":
    case "minLength":
    case "maxLength":
    case "totalDigits":
    case "fractionDigits":
      return { ...common, kind, value: toCount(value.lexicalForm) };
    case "minInclusive":
    case "minExclusive":
    case "maxInclusive":
    case "maxExclusive":
      return { ...common, kind, value };
    case "whiteSpace":
      return { ...common, kind, value: value.lexicalForm.trim() as WhiteSpaceFacet["value"] };
    case "explicitTimezone":
      return { ...common, kind, value: value.lexicalForm.trim() as ExplicitTimezoneFacet["value"] };
    default:
      return undefined;
  }
}
