import type { SchemaNode } from "../documents/schema-document.js";
import type {
  IdentityConstraintDefinition,
  IdentityExpression,
} from "../model/identity-constraints.js";
import { expandedNameKey } from "../model/names.js";
import { parseIdentityExpression } from "../xpath/identity-paths.js";
import { xpathDefaultNamespace } from "./expressions.js";
import {
  annotationsOfAll,
  childNamed,
  childrenNamed,
  literalValue,
  type Reference,
  referenceIn,
  referencesIn,
  stringValue,
} from "./nodes.js";
import { checkResolution, describeReference } from "./resolve.js";
import type { Build, PendingElement, Scope, Writable } from "./scope.js";
import { reportDuplicate } from "./symbols.js";
import { missingType } from "./type-references.js";

type Constraint = Writable<IdentityConstraintDefinition>;

/** By expanded name. Undefined for one whose faulty source has been reported. */
type ConstraintTable = Map<string, Constraint | undefined>;

/** Gives each element declaration its identity constraints, and returns them all. */
export function buildIdentityConstraints(build: Build): IdentityConstraintDefinition[] {
  const table: ConstraintTable = new Map();
  const keyrefs: { keyref: Constraint; refer: Reference; scope: Scope }[] = [];
  const nodesOf = ({ node }: PendingElement): SchemaNode[] =>
    childrenNamed(node, "key", "keyref", "unique");
  const own = new Map<PendingElement, Constraint[]>();
  for (const owner of build.pendingElements) {
    const nodes = nodesOf(owner);
    if (nodes.length === 0) continue;
    const { scope } = owner;
    const constraints: Constraint[] = [];
    for (const node of nodes) {
      const constraint = node.attributes.has("name") ? define(node, table, scope) : undefined;
      if (constraint === undefined) continue;
      constraints.push(constraint);
      const refer = referenceIn(node, "refer", scope.document);
      if (refer !== undefined) keyrefs.push({ keyref: constraint, refer, scope });
    }
    own.set(owner, constraints);
  }

  const danglingKeyrefs = new Map<Constraint, Reference>();
  for (const { keyref, refer, scope } of keyrefs) {
    keyref.referencedKey = resolveConstraint(refer, table, scope);
    if (keyref.referencedKey === undefined) danglingKeyrefs.set(keyref, refer);
  }

  for (const [owner, constraints] of own) {
    const all = new Set([
      ...constraints,
      ...nodesOf(owner).flatMap((node) => reused(node, table, owner)),
    ]);
    for (const constraint of all) {
      const refer = danglingKeyrefs.get(constraint);
      if (refer === undefined) continue;
      all.delete(constraint);
      markUncheckable(owner, refer);
    }
    owner.declaration.identityConstraintDefinitions = [...all];
  }
  return [...own.values()].flat().filter((constraint) => !danglingKeyrefs.has(constraint));
}

function resolveConstraint(
  reference: Reference,
  table: ConstraintTable,
  scope: Scope,
): Constraint | undefined {
  const key = expandedNameKey(reference.namespace, reference.localName);
  checkResolution("identity constraint", reference, table.has(key), scope);
  return table.get(key);
}

/** The constraint that a node's `ref` names, if it has one. */
function reused(node: SchemaNode, table: ConstraintTable, owner: PendingElement): Constraint[] {
  const { scope } = owner;
  return referencesIn(node, "ref", scope.document).flatMap((reference) => {
    const constraint = resolveConstraint(reference, table, scope);
    if (constraint?.category === node.localName) return constraint;
    if (constraint !== undefined) {
      const message = `xs:${node.localName} cannot refer to "${reference.lexicalForm}", which is an xs:${constraint.category}`;
      scope.build.diagnostics.error("src-identity-constraint", message, reference.location);
    }
    markUncheckable(owner, reference);
    return [];
  });
}

function define(node: SchemaNode, table: ConstraintTable, scope: Scope): Constraint | undefined {
  const name = stringValue(node, "name")!;
  const key = expandedNameKey(scope.document.targetNamespace, name);
  const constraint = buildConstraint(node, name, scope);
  const first = table.get(key);
  if (first === undefined) table.set(key, constraint);
  else {
    const subject = `identity constraint "${name}"`;
    reportDuplicate(subject, node.location, first.location, scope.build.diagnostics);
  }
  return constraint;
}

function buildConstraint(
  node: SchemaNode,
  name: string,
  { build, document }: Scope,
): Constraint | undefined {
  const selectorNode = childNamed(node, "selector");
  const fieldNodes = childrenNamed(node, "field");
  const parse = (kind: "selector" | "field", host: SchemaNode): IdentityExpression =>
    parseIdentityExpression(
      kind,
      literalValue(host, "xpath")!,
      build.diagnostics,
      xpathDefaultNamespace(host, document),
    );
  const selector = selectorNode && parse("selector", selectorNode);
  const fields = fieldNodes.map((field) => parse("field", field));
  if (selector === undefined || fields.length === 0) return undefined;
  return {
    kind: "identityConstraint",
    location: node.location,
    annotations: annotationsOfAll([node, selectorNode, ...fieldNodes], document),
    name,
    targetNamespace: document.targetNamespace,
    category: node.localName as Constraint["category"],
    selector,
    fields,
    referencedKey: undefined,
  };
}

/** Without a constraint that it needs, nothing may pass as valid for an element. */
function markUncheckable({ declaration, scope }: PendingElement, reference: Reference): void {
  const missing = describeReference("identity constraint", reference);
  declaration.typeDefinition = missingType(missing, reference.location, scope);
}
