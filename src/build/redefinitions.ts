import type { Definition } from "../documents/schema-document.js";
import type { XsdVersion } from "../model/schema.js";
import { dependenciesOf, derivationOf } from "./dependencies.js";
import {
  descendantsThrough,
  locationOf,
  type Reference,
  referencesIn,
  stringValue,
  toCount,
} from "./nodes.js";
import type { Build } from "./scope.js";
import { nameOf, symbolSpaceOf } from "./symbols.js";

/** What may stand between a group and a group reference among its contents. */
const GROUP_CONTENTS = [
  "sequence",
  "choice",
  "all",
  "group",
  "element",
  "complexType",
  "complexContent",
  "restriction",
  "extension",
];

/** The references in a redefinition that mean the definition it replaces (src-expredef). */
export function selfReferences(definition: Definition, xsdVersion: XsdVersion): Reference[] {
  const { node, document } = definition;
  // XSD 1.0 counts a reference at any level; XSD 1.1 leaves out those inside local elements.
  const references =
    xsdVersion === "1.0" && node.localName === "group"
      ? descendantsThrough(node, ...GROUP_CONTENTS)
          .filter(({ localName }) => localName === "group")
          .flatMap((group) => referencesIn(group, "ref", document))
      : dependenciesOf(definition);
  return references.filter(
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
export function checkSelfReferences(
  definition: Definition,
  { diagnostics, xsdVersion }: Build,
): void {
  const { node } = definition;
  const space = symbolSpaceOf(definition);
  const subject = `the redefinition of ${space} "${nameOf(definition)}"`;
  const [first, ...others] = selfReferences(definition, xsdVersion);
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
  xsdVersion: XsdVersion,
  isComplete: (group: Group) => boolean,
): { derived: Group; base: Group }[] {
  return [...built].flatMap(([definition, derived]) => {
    if (definition.redefines === undefined || selfReferences(definition, xsdVersion).length > 0)
      return [];
    const base = built.get(definition.redefines)!;
    return isComplete(derived) && isComplete(base) ? [{ derived, base }] : [];
  });
}
