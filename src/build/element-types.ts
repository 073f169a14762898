import type { ElementDeclaration, TypeDefinition } from "../model/components.js";
import { buildComplexType } from "./complex-types.js";
import { childNamed, referencesIn } from "./nodes.js";
import { describeReference, resolveDefinition } from "./resolve.js";
import type { Build, PendingElement } from "./scope.js";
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
    declaration.typeDefinition = ownType(pending) ?? typeOfHead ?? declaration.typeDefinition;
    completed.add(declaration);
  }
}

/** Sets the affiliations, and returns the type that the first one passes on. */
function joinHeads(
  { declaration, node, scope }: PendingElement,
  completed: ReadonlySet<ElementDeclaration>,
): TypeDefinition | undefined {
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

function ownType({ node, scope }: PendingElement): TypeDefinition | undefined {
  const [reference] = referencesIn(node, "type", scope.document);
  const named = reference && resolveType(reference, scope);
  const child = childNamed(node, "simpleType", "complexType");
  if (child === undefined) return named;
  return child.localName === "simpleType"
    ? buildSimpleType(child, scope)
    : buildComplexType(child, scope);
}
