// Namespace constraints as sets. The results are exact, also where XSD 1.0 cannot write them, except
// that a union keeps a keyword only if both sides have it.
import { allowsNamespace, type NamespaceSet } from "../../templates/engine/wildcard.js";
import { type ExpandedName, expandedNameKey } from "./names.js";
import type { DisallowedName, NamespaceConstraint } from "./wildcards.js";

const disallowedKeys = new WeakMap<NamespaceConstraint, ReadonlySet<string>>();

function keyOf(name: DisallowedName): string {
  return typeof name === "string" ? `##${name}` : expandedNameKey(name.namespace, name.localName);
}

function disallows(constraint: NamespaceConstraint, name: DisallowedName): boolean {
  if (typeof name !== "string" && !allowsNamespace(constraint, name.namespace)) return true;
  if (constraint.disallowedNames.length === 0) return false;
  let keys = disallowedKeys.get(constraint);
  if (keys === undefined)
    disallowedKeys.set(constraint, (keys = new Set(constraint.disallowedNames.map(keyOf))));
  return keys.has(keyOf(name));
}

/** Wildcard allows Expanded Name (cvc-wildcard-name), to which the keywords mean nothing. */
export function allowsName(constraint: NamespaceConstraint, name: ExpandedName): boolean {
  return !disallows(constraint, name);
}

/** The namespaces, less those of the names that lie in them. */
export function excluding(
  { variety, namespaces }: NamespaceSet,
  names: readonly DisallowedName[],
): NamespaceConstraint {
  const disallowedNames = [...new Map(names.map((name) => [keyOf(name), name])).values()].filter(
    (name) => typeof name === "string" || allowsNamespace({ variety, namespaces }, name.namespace),
  );
  return { variety, namespaces, disallowedNames };
}

/** Attribute Wildcard Union (cos-aw-union). */
export function wildcardUnion(a: NamespaceConstraint, b: NamespaceConstraint): NamespaceConstraint {
  const names = [...a.disallowedNames, ...b.disallowedNames];
  return excluding(
    combine(a, b, (inA, inB) => inA || inB),
    names.filter((name) => disallows(a, name) && disallows(b, name)),
  );
}

/** Attribute Wildcard Intersection (cos-aw-intersect). */
export function wildcardIntersection(
  a: NamespaceConstraint,
  b: NamespaceConstraint,
): NamespaceConstraint {
  const names = [...a.disallowedNames, ...b.disallowedNames];
  return excluding(
    combine(a, b, (inA, inB) => inA && inB),
    names,
  );
}

/** Wildcard Subset (cos-ns-subset). */
export function isWildcardSubset(
  subset: NamespaceConstraint,
  superset: NamespaceConstraint,
): boolean {
  return (
    isEmpty(combine(subset, superset, (inSubset, inSuperset) => inSubset && !inSuperset)) &&
    superset.disallowedNames.every((name) => disallows(subset, name))
  );
}

function isEmpty({ variety, namespaces }: NamespaceSet): boolean {
  return variety === "enumeration" && namespaces.length === 0;
}

/** All namespaces that neither side lists share one fate; the result lists the exceptions to it. */
function combine(
  a: NamespaceSet,
  b: NamespaceSet,
  allows: (inA: boolean, inB: boolean) => boolean,
): NamespaceSet {
  const allowsUnlisted = allows(a.variety !== "enumeration", b.variety !== "enumeration");
  const namespaces = [...new Set([...a.namespaces, ...b.namespaces])].filter(
    (name) => allows(allowsNamespace(a, name), allowsNamespace(b, name)) !== allowsUnlisted,
  );
  if (!allowsUnlisted) return { variety: "enumeration", namespaces };
  return { variety: namespaces.length === 0 ? "any" : "not", namespaces };
}
