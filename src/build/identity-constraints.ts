import type { SchemaNode } from "../documents/schema-document.js";
import type { IdentityConstraintDefinition } from "../model/identity-constraints.js";
import { expandedNameKey } from "../model/names.js";
import { parseIdentityExpression } from "../xpath/identity-paths.js";
import {
  childNamed,
  childrenNamed,
  componentOf,
  literalValue,
  type Reference,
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
  const keyrefs: { keyref: Constraint; refer: Reference; owner: PendingElement }[] = [];
  for (const owner of build.pendingElements) {
    const { declaration, scope } = owner;
    const constraints: Constraint[] = [];
    for (const node of childrenNamed(owner.node, "key", "keyref", "unique")) {
      const constraint = define(node, table, scope);
      if (constraint === undefined) continue;
      constraints.push(constraint);
      const [refer] = referencesIn(node, "refer", scope.document);
      if (refer !== undefined) keyrefs.push({ keyref: constraint, refer, owner });
    }
    declaration.identityConstraintDefinitions = constraints;
  }

  for (const { keyref, refer, owner } of keyrefs) {
    const key = expandedNameKey(refer.namespace, refer.localName);
    checkResolution("identity constraint", refer, table.has(key), owner.scope);
    keyref.referencedKey = table.get(key);
    if (keyref.referencedKey === undefined) dropKeyref(keyref, refer, owner);
  }
  return build.pendingElements.flatMap(
    ({ declaration }) => declaration.identityConstraintDefinitions,
  );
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
  const selector =
    selectorNode &&
    parseIdentityExpression("selector", literalValue(selectorNode, "xpath")!, build.diagnostics);
  const fields = fieldNodes.map((field) =>
    parseIdentityExpression("field", literalValue(field, "xpath")!, build.diagnostics),
  );
  if (selector === undefined || fields.length === 0) return undefined;
  return {
    kind: "identityConstraint",
    ...componentOf(node, document, selectorNode, ...fieldNodes),
    name,
    targetNamespace: document.targetNamespace,
    category: node.localName as Constraint["category"],
    selector,
    fields,
    referencedKey: undefined,
  };
}

/** A keyref without its key cannot be checked, so nothing may pass as valid for its element. */
function dropKeyref(keyref: Constraint, refer: Reference, owner: PendingElement): void {
  const { declaration, scope } = owner;
  const missing = describeReference("identity constraint", refer);
  declaration.typeDefinition = missingType(missing, refer.location, scope);
  declaration.identityConstraintDefinitions = declaration.identityConstraintDefinitions.filter(
    (constraint) => constraint !== keyref,
  );
}
