import type { Definition, SchemaDocument, SchemaNode } from "../documents/schema-document.js";
import type {
  AttributeDeclaration,
  AttributeGroupDefinition,
  AttributeUse,
} from "../model/components.js";
import type { SourceLocation } from "../model/source.js";
import type { Wildcard } from "../model/wildcards.js";
import { buildAttributeUse } from "./attributes.js";
import { annotationsOf, booleanValue, childNamed, type Reference, referenceIn } from "./nodes.js";
import { checkResolution, describeReference, reportCycle, resolveDefinition } from "./resolve.js";
import { type Build, type Scope, scopeOf } from "./scope.js";
import { nameOf } from "./symbols.js";
import { buildWildcard, intersectWildcards } from "./wildcards.js";

/** The attributes that a node gives, with those of the groups that it refers to. */
export interface AttributeSet {
  readonly attributeUses: readonly AttributeUse[];
  readonly attributeWildcard: Wildcard | undefined;
  /** By the node's own children only: in a group, a prohibition has no effect. */
  readonly prohibited: readonly AttributeDeclaration[];
  readonly missing: string | undefined;
}

/** The children of one node, with the groups among them not yet expanded. */
interface AttributeChildren {
  readonly items: readonly (AttributeUse | Definition)[];
  readonly wildcard: Wildcard | undefined;
  readonly prohibited: readonly AttributeDeclaration[];
  readonly missing: string | undefined;
}

/** Builds all the groups, given in dependency order. XSD 1.1 lets them form cycles. */
export function buildAttributeGroups(definitions: readonly Definition[], build: Build): void {
  const read = new Map<Definition, AttributeChildren>();
  for (const definition of definitions)
    read.set(definition, readChildren(definition.node, scopeOf(definition, build), read));

  for (const [definition, children] of read) {
    const { node, document } = definition;
    const set = expand(children, node.location, scopeOf(definition, build), read);
    const group: AttributeGroupDefinition = {
      kind: "attributeGroup",
      location: node.location,
      annotations: annotationsOf(node, document),
      name: nameOf(definition),
      targetNamespace: document.targetNamespace,
      attributeUses: set.attributeUses,
      attributeWildcard: set.attributeWildcard,
    };
    if (set.missing !== undefined) build.incomplete.set(group, set.missing);
    build.attributeGroups.set(definition, group);
    build.all.attributeGroups.push(group);
  }
}

/** The attributes among the children of `body`, which is `type` or its derivation, and the default ones. */
export function buildAttributeSet(type: SchemaNode, body: SchemaNode, scope: Scope): AttributeSet {
  let children = readChildren(body, scope, scope.build.attributeGroups);
  const reference = defaultAttributesOf(scope.document);
  if (reference !== undefined && booleanValue(type, "defaultAttributesApply") !== false) {
    const group = scope.build.symbols.get("attribute group", reference);
    children = group
      ? { ...children, items: [...children.items, group] }
      : { ...children, missing: describeReference("attribute group", reference) };
  }
  return expand(children, body.location, scope, new Map());
}

/** The default attributes must exist, whether or not a type takes them. */
export function checkDefaultAttributes(document: SchemaDocument, build: Build): void {
  const reference = defaultAttributesOf(document);
  if (reference === undefined) return;
  const found = build.symbols.get("attribute group", reference) !== undefined;
  checkResolution("attribute group", reference, found, { build, document });
}

function defaultAttributesOf(document: SchemaDocument): Reference | undefined {
  if (!document.root.attributes.has("defaultAttributes")) return undefined;
  // Under an override, `chameleon` speaks of the overriding document, not of this root.
  const chameleon = !document.root.attributes.has("targetNamespace");
  return referenceIn(document.root, "defaultAttributes", { ...document, chameleon });
}

function readChildren(
  node: SchemaNode,
  scope: Scope,
  earlierGroups: ReadonlyMap<Definition, unknown>,
): AttributeChildren {
  const items: (AttributeUse | Definition)[] = [];
  const prohibited: AttributeDeclaration[] = [];
  let missing: string | undefined;
  for (const child of node.children) {
    if (child.localName === "attribute") {
      const use = buildAttributeUse(child, scope);
      if (use?.kind === "prohibition") prohibited.push(use.attributeDeclaration);
      else if (use !== undefined) items.push(use);
    } else if (child.localName === "attributeGroup") {
      const reference = referenceIn(child, "ref", scope.document)!;
      const group = resolveDefinition("attribute group", reference, scope);
      if (group === undefined) missing ??= describeReference("attribute group", reference);
      else if (earlierGroups.has(group) || scope.build.xsdVersion === "1.1") items.push(group);
      else {
        reportCycle("src-attribute_group", "attribute group", reference, scope);
        missing ??= describeReference("attribute group", reference);
      }
    }
  }
  const anyAttribute = childNamed(node, "anyAttribute");
  const wildcard = anyAttribute && buildWildcard(anyAttribute, scope);
  return { items, wildcard, prohibited, missing };
}

/** Follows the references, into `unfinished` for a group that is part of a cycle. */
function expand(
  children: AttributeChildren,
  location: SourceLocation,
  scope: Scope,
  unfinished: ReadonlyMap<Definition, AttributeChildren>,
): AttributeSet {
  const { build } = scope;
  const uses = new Set<AttributeUse>();
  const wildcards = [children.wildcard];
  const visited = new Set<Definition>();
  const pending = children.items.toReversed();
  let { missing } = children;
  for (let item = pending.pop(); item !== undefined; item = pending.pop()) {
    if ("kind" in item) uses.add(item);
    else if (!visited.has(item)) {
      visited.add(item);
      const group = build.attributeGroups.get(item);
      const inner = group
        ? {
            items: group.attributeUses,
            wildcard: group.attributeWildcard,
            missing: build.incomplete.get(group),
          }
        : unfinished.get(item)!;
      for (const innerItem of inner.items.toReversed()) pending.push(innerItem);
      wildcards.push(inner.wildcard);
      missing ??= inner.missing;
    }
  }
  const present = wildcards.filter((wildcard) => wildcard !== undefined);
  return {
    attributeUses: [...uses],
    attributeWildcard: intersectWildcards(present, location, scope),
    prohibited: children.prohibited,
    missing,
  };
}
