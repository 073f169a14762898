// Which element names the terms of particles match.
import type { ElementDeclaration } from "../../model/components.js";
import { keyOf, listedNames, nameOf } from "../../model/disallowed-names.js";
import { type ExpandedName, expandedNameKey } from "../../model/names.js";
import { acceptedDeclarations, type BasicParticle } from "../../model/particles.js";
import type { SchemaComponents } from "../../model/schema.js";
import { allowsName } from "../../model/wildcard-algebra.js";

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

const globals = new WeakMap<SchemaComponents, ReadonlyMap<string, ElementDeclaration>>();

/** The declaration that a lax or strict wildcard finds for an `expandedNameKey`. */
export function globalElement(
  schema: SchemaComponents,
  key: string,
): ElementDeclaration | undefined {
  let byName = globals.get(schema);
  if (byName === undefined) {
    byName = new Map(schema.elementDeclarations.map((each) => [keyOf(each), each]));
    globals.set(schema, byName);
  }
  return byName.get(key);
}

export function matches(term: BasicTerm, name: ExpandedName): boolean {
  if (term.kind === "wildcard") return allowsName(term.namespaceConstraint, name);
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
      for (const name of listedNames(term.namespaceConstraint))
        names.set(expandedNameKey(name.namespace, name.localName), name);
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
