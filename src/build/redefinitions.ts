import type { Definition } from "../documents/schema-document.js";
import type { Diagnostics } from "../model/diagnostics.js";
import { dependenciesOf, derivationOf } from "./dependencies.js";
import { locationOf, type Reference, stringValue, toCount } from "./nodes.js";
import { nameOf, symbolSpaceOf } from "./symbols.js";

/** The references in a redefinition that mean the definition it replaces (src-expredef). */
export function selfReferences(definition: Definition): Reference[] {
  const { node, document } = definition;
  return dependenciesOf(definition).filter(
    (reference) =>
      reference.localName === nameOf(definition) &&
      reference.namespace === document.targetNamespace &&
      (symbolSpaceOf(definition) !== "type" || reference.node === derivationOf(node)),
  );
}

/** The definition, and then those that it replaces. */
export function redefinitionChain(definition: Definition): Definition[] {
  const chain = [definition];
  for (let link = definition.redefines; link !== undefined; link = link.redefines) chain.push(link);
  return chain;
}

/** Redefinition Constraints and Semantics (src-redefine), on references to oneself. */
export function checkSelfReferences(definition: Definition, diagnostics: Diagnostics): void {
  const { node } = definition;
  const space = symbolSpaceOf(definition);
  const subject = `the redefinition of ${space} "${nameOf(definition)}"`;
  const [first, ...others] = selfReferences(definition);
  if (first === undefined) {
    if (space !== "type") return;
    const location = locationOf(derivationOf(node) ?? node, "base");
    diagnostics.error("src-redefine", `${subject} must have that type as its base`, location);
    return;
  }
  for (const { location } of others)
    diagnostics.error("src-redefine", `${subject} may refer to itself only once`, location);
  for (const bound of ["minOccurs", "maxOccurs"]) {
    const value = stringValue(first.node, bound) ?? "1";
    if (toCount(value) === 1) continue;
    const message = `${subject} refers to itself with ${bound}="${value}", but that must be 1`;
    diagnostics.error("src-redefine", message, locationOf(first.node, bound));
  }
}

/** The components of the redefinitions that do not refer to what they replace. */
export function restrictingRedefinitions<Group>(
  built: ReadonlyMap<Definition, Group>,
  isComplete: (group: Group) => boolean,
): { derived: Group; base: Group }[] {
  return [...built].flatMap(([definition, derived]) => {
    if (definition.redefines === undefined || selfReferences(definition).length > 0) return [];
    const base = built.get(definition.redefines)!;
    return isComplete(derived) && isComplete(base) ? [{ derived, base }] : [];
  });
}
