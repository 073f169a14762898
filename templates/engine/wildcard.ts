import type { ExpandedName } from "../xml/names.js";
import type { LocalTypes } from "./local-types.js";

export interface NamespaceSet {
  readonly variety: "any" | "enumeration" | "not";
  readonly namespaces: readonly string[];
}

export interface Wildcard extends NamespaceSet {
  readonly processContents: "strict" | "lax" | "skip";
  readonly except?: DisallowedNames | undefined;
  /** Set if it takes names that the type which uses it, or an ancestor of that type, declares. */
  readonly localTypes?: LocalTypes | undefined;
}

/** What `notQName` rules out. */
export interface DisallowedNames {
  readonly description: string;
  has(name: ExpandedName): boolean;
}

/** Wildcard allows Namespace Name (cvc-wildcard-namespace). */
export function allowsNamespace(
  constraint: NamespaceSet,
  namespace: string,
): boolean {
  return (
    constraint.variety === "any" ||
    constraint.namespaces.includes(namespace) ===
      (constraint.variety === "enumeration")
  );
}

/** Item Valid (cvc-wildcard). */
export function wildcardMatches(
  wildcard: Wildcard,
  name: ExpandedName,
): boolean {
  return (
    allowsNamespace(wildcard, name.namespace.uri) && !wildcard.except?.has(name)
  );
}

/** Says which names a wildcard takes: `any element in "urn:a" or no namespace`. */
export function describeWildcard(
  wildcard: NamespaceSet & {
    readonly except?: Pick<DisallowedNames, "description"> | undefined;
  },
  noun: string,
): string {
  const others = wildcard.except
    ? ` (other than ${wildcard.except.description})`
    : "";
  return describeNamespaces(wildcard, noun) + others;
}

function describeNamespaces(
  { variety, namespaces }: NamespaceSet,
  noun: string,
): string {
  const names = namespaces.map((name) =>
    name === "" ? "no namespace" : `"${name}"`,
  );
  if (variety === "any") return `any ${noun}`;
  if (variety === "enumeration")
    return `any ${noun} in ${names.join(" or ") || "an empty set of namespaces"}`;
  return `any ${noun} except in ${names.join(" or ")}`;
}
