import type { SchemaNode } from "../documents/schema-document.js";
import type { ContentType } from "../model/components.js";
import { booleanValue, childNamed, stringValue } from "./nodes.js";
import { combineParticles } from "./particles.js";
import type { Scope } from "./scope.js";
import { buildWildcard, type DocumentScope, uniteWildcards } from "./wildcards.js";

/** Adds the open content among the children of `node`, or the default of its schema document. */
export function applyOpenContent(
  node: SchemaNode,
  explicit: ContentType,
  scope: Scope,
): ContentType {
  const source = childNamed(node, "openContent") ?? applicableDefault(explicit, scope);
  if (source === undefined) return explicit;
  const mode = stringValue(source, "mode") ?? "interleave";
  const any = childNamed(source, "any");
  if (source.localName === "openContent" && (mode === "none") !== (any === undefined)) {
    const demand = any ? "cannot have" : "must have";
    const message = `xs:openContent with mode "${mode}" ${demand} an xs:any`;
    scope.build.diagnostics.error("src-ct", message, (any ?? source).location);
  }
  // The schema for schemas asks this of a restriction alone.
  const lacksGroup = childNamed(node, "group", "all", "choice", "sequence") === undefined;
  if (source.localName === "openContent" && node.localName === "restriction" && lacksGroup) {
    const message =
      "in xs:restriction, a model group must follow xs:openContent: add <xs:sequence/>";
    scope.build.diagnostics.error("src-ct", message, source.location);
  }
  if (any === undefined || (mode !== "interleave" && mode !== "suffix")) return explicit;

  const closed: ContentType =
    "particle" in explicit
      ? explicit
      : {
          variety: "element-only",
          particle: combineParticles("sequence", [], node.location, scope.build),
        };
  const inherited = closed.openContent?.wildcard;
  const wildcard = uniteWildcards(buildWildcard(any, scope), inherited, any.location, scope)!;
  return { ...closed, openContent: { mode, wildcard } };
}

/** By the root of a document, which has too many children to search for each type. */
const defaults = new WeakMap<SchemaNode, SchemaNode | undefined>();

function defaultOpenContent({ document: { root } }: DocumentScope): SchemaNode | undefined {
  if (!defaults.has(root)) defaults.set(root, childNamed(root, "defaultOpenContent"));
  return defaults.get(root);
}

function applicableDefault({ variety }: ContentType, scope: Scope): SchemaNode | undefined {
  const node = defaultOpenContent(scope);
  if (node === undefined || variety === "simple") return undefined;
  return variety !== "empty" || booleanValue(node, "appliesToEmpty") ? node : undefined;
}

/** A default that no type takes must be a sound wildcard too. */
export function checkDefaultOpenContent(scope: DocumentScope): void {
  const node = defaultOpenContent(scope);
  const any = node && childNamed(node, "any");
  if (any !== undefined) buildWildcard(any, scope);
}
