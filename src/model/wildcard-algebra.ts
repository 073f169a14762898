// Namespace constraints as sets. The results are exact, also where XSD 1.0 cannot write them.
import { allowsNamespace } from "../../templates/engine/wildcard.js";
import type { NamespaceConstraint } from "./wildcards.js";

/** Attribute Wildcard Union (cos-aw-union). */
export function wildcardUnion(a: NamespaceConstraint, b: NamespaceConstraint): NamespaceConstraint {
  return combine(a, b, (inA, inB) => inA || inB);
}

/** Attribute Wildcard Intersection (cos-aw-intersect). */
export function wildcardIntersection(
  a: NamespaceConstraint,
  b: NamespaceConstraint,
): NamespaceConstraint {
  return combine(a, b, (inA, inB) => inA && inB);
}

/** Wildcard Subset (cos-ns-subset). */
export function isWildcardSubset(
  subset: NamespaceConstraint,
  superset: NamespaceConstraint,
): boolean {
  return isEmpty(combine(subset, superset, (inSubset, inSuperset) => inSubset && !inSuperset));
}

/** Whether some namespace is allowed by both. */
export function wildcardsOverlap(a: NamespaceConstraint, b: NamespaceConstraint): boolean {
  return !isEmpty(wildcardIntersection(a, b));
}

function isEmpty({ variety, namespaces }: NamespaceConstraint): boolean {
  return variety === "enumeration" && namespaces.length === 0;
}

/** All namespaces that neither side lists share one fate; the result lists the exceptions to it. */
function combine(
  a: NamespaceConstraint,
  b: NamespaceConstraint,
  allows: (inA: boolean, inB: boolean) => boolean,
): NamespaceConstraint {
  const allowsUnlisted = allows(a.variety !== "enumeration", b.variety !== "enumeration");
  const namespaces = [...new Set([...a.namespaces, ...b.namespaces])].filter(
    (name) => allows(allowsNamespace(a, name), allowsNamespace(b, name)) !== allowsUnlisted,
  );
  if (!allowsUnlisted) return { variety: "enumeration", namespaces };
  return { variety: namespaces.length === 0 ? "any" : "not", namespaces };
}
