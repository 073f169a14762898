// Which element names the terms of particles match.
import { allowsNamespace } from "../../../templates/engine/wildcard.js";
import type { ElementDeclaration } from "../../model/components.js";
import { type ExpandedName, expandedNameKey } from "../../model/names.js";
import { acceptedDeclarations, type BasicParticle } from "../../model/particles.js";
import type { Wildcard } from "../../model/wildcards.js";

export type BasicTerm = BasicParticle["term"];

/** Stands for every local name, or every namespace, that a schema does not mention. */
export const UNMENTIONED = "\0";

const accepted = new WeakMap<ElementDeclaration, ReadonlyMap<string, ElementDeclaration>>();

/** The declarations that the term accepts, by `expandedNameKey`. */
export function declarationsByName(
  term: ElementDeclaration,
): ReadonlyMap<string, ElementDeclaration> {
  let byName = accepted.get(term);
  if (byName === undefined) {
    byName = new Map(acceptedDeclarations(term).map((member) => [keyOf(member), member]));
    accepted.set(term, byName);
  }
  return byName;
}

export function keyOf({ targetNamespace, name }: ElementDeclaration): string {
  return expandedNameKey(targetNamespace, name);
}

export function nameOf({ targetNamespace, name }: ElementDeclaration): ExpandedName {
  return { namespace: targetNamespace, localName: name };
}

export function wildcardAllows(wildcard: Wildcard, { namespace }: ExpandedName): boolean {
  return allowsNamespace(wildcard.namespaceConstraint, namespace);
}

export function matches(term: BasicTerm, name: ExpandedName): boolean {
  if (term.kind === "wildcard") return wildcardAllows(term, name);
  return declarationsByName(term).has(expandedNameKey(name.namespace, name.localName));
}

/** Enough names to show every way in which the terms can match or fail to match together. */
export function distinguishingNames(terms: readonly BasicTerm[]): ExpandedName[] {
  const names = new Map<string, ExpandedName>();
  const namespaces = new Set<string>();
  for (const term of terms) {
    if (term.kind === "wildcard") {
      for (const namespace of term.namespaceConstraint.namespaces) namespaces.add(namespace);
      namespaces.add(UNMENTIONED);
    } else {
      for (const [key, member] of declarationsByName(term)) names.set(key, nameOf(member));
    }
  }
  const others = [...namespaces].map((namespace) => ({ namespace, localName: UNMENTIONED }));
  return [...names.values(), ...others];
}

/** A name that all the terms match, if there is one. */
export function commonName(...terms: readonly BasicTerm[]): ExpandedName | undefined {
  return distinguishingNames(terms).find((name) => terms.every((term) => matches(term, name)));
}
