import type { SchemaNode } from "../documents/schema-document.js";
import type {
  ElementDeclaration,
  TypeAlternative,
  TypeDefinition,
  TypeTable,
} from "../model/components.js";
import { testOf } from "./assertions.js";
import { buildComplexType } from "./complex-types.js";
import { annotationsOf, childNamed, childrenNamed, referenceIn, referencesIn } from "./nodes.js";
import { describeReference, resolveDefinition } from "./resolve.js";
import type { Build, PendingElement, Scope } from "./scope.js";
import { buildSimpleType } from "./simple-types.js";
import { missingType, resolveType } from "./type-references.js";

/**
 * Gives each declaration its heads and its type, once all named types are built. Heads come before
 * their members in the list, which grows as anonymous types declare more elements.
 */
export function completeElements(build: Build): void {
  const completed = new Set<ElementDeclaration>();
  for (const pending of build.pendingElements) {
    const { declaration } = pending;
    const typeOfHead = joinHeads(pending, completed);
    declaration.typeDefinition =
      ownType(pending.node, pending.scope) ?? typeOfHead ?? declaration.typeDefinition;
    declaration.typeTable = buildTypeTable(pending);
    completed.add(declaration);
  }
}

/** Sets the affiliations, and returns the type that the first one passes on. */
function joinHeads(
  { declaration, node, scope }: PendingElement,
  completed: ReadonlySet<ElementDeclaration>,
): TypeDefinition | undefined {
  if (!node.attributes.has("substitutionGroup")) return undefined;
  const { build, document } = scope;
  const heads = new Set<ElementDeclaration>();
  const types = referencesIn(node, "substitutionGroup", document).map((reference) => {
    const definition = resolveDefinition("element", reference, scope);
    const head = definition && build.elements.get(definition)!;
    if (head !== undefined && completed.has(head)) {
      heads.add(head);
      return head.typeDefinition;
    }
    if (head !== undefined) {
      const route = head === declaration ? "" : `, by way of "${reference.lexicalForm}"`;
      const message = `element "${declaration.name}" is in its own substitution group${route}`;
      build.diagnostics.error("e-props-correct", message, reference.location);
    }
    return missingType(describeReference("element", reference), reference.location, scope);
  });
  declaration.substitutionGroupAffiliations = [...heads];
  return types[0];
}

function buildTypeTable({ declaration, node, scope }: PendingElement): TypeTable | undefined {
  const nodes = childrenNamed(node, "alternative");
  if (nodes.length === 0) return undefined;
  const all = nodes.map((child) => buildAlternative(child, scope));
  for (const { test, location } of all.slice(0, -1)) {
    if (test !== undefined) continue;
    const message = 'only the last xs:alternative of an element may lack a "test"';
    scope.build.diagnostics.error("src-element", message, location);
  }
  const { typeDefinition, location } = declaration;
  const last = all.at(-1)!;
  return {
    alternatives: all.filter(({ test }) => test !== undefined),
    defaultTypeDefinition:
      last.test === undefined
        ? last
        : { kind: "typeAlternative", location, annotations: [], test: undefined, typeDefinition },
  };
}

function buildAlternative(node: SchemaNode, scope: Scope): TypeAlternative {
  const { build, document } = scope;
  const isNamed = node.attributes.has("type");
  if (isNamed === (childNamed(node, "simpleType", "complexType") !== undefined)) {
    const message = `xs:alternative needs either "type" or an anonymous type${isNamed ? ", not both" : ""}`;
    build.diagnostics.error("src-ta", message, node.location);
  }
  return {
    kind: "typeAlternative",
    location: node.location,
    annotations: annotationsOf(node, document),
    test: testOf(node, scope),
    typeDefinition: ownType(node, scope) ?? missingType("a valid type", node.location, scope),
  };
}

/** The type that an `element` or `alternative` names or holds. */
function ownType(node: SchemaNode, scope: Scope): TypeDefinition | undefined {
  const reference = referenceIn(node, "type", scope.document);
  const named = reference && resolveType(reference, scope);
  const child = childNamed(node, "simpleType", "complexType");
  if (child === undefined) return named;
  return child.localName === "simpleType"
    ? buildSimpleType(child, scope)
    : buildComplexType(child, scope);
}
