export interface NamespaceSet {
  readonly variety: "any" | "enumeration" | "not";
  readonly namespaces: readonly string[];
}

export interface Wildcard extends NamespaceSet {
  readonly processContents: "strict" | "lax" | "skip";
}

/** Wildcard allows Namespace Name (cvc-wildcard-namespace). */
export function allowsNamespace(constraint: NamespaceSet, namespace: string): boolean {
  return constraint.namespaces.includes(namespace) === (constraint.variety === "enumeration");
}

/** Says which names a wildcard takes: `any element in "urn:a" or no namespace`. */
export function describeWildcard({ variety, namespaces }: NamespaceSet, noun: string): string {
  const names = namespaces.map((name) => (name === "" ? "no namespace" : `"${name}"`));
  if (variety === "any") return `any ${noun}`;
  if (variety === "enumeration")
    return `any ${noun} in ${names.join(" or ") || "an empty set of namespaces"}`;
  return `any ${noun} except in ${names.join(" or ")}`;
}
