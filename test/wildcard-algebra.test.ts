import { expect, test } from "vitest";
import {
  isWildcardSubset,
  wildcardIntersection,
  wildcardUnion,
} from "../src/model/wildcard-algebra.js";
import type { NamespaceConstraint } from "../src/model/wildcards.js";
import { allowsNamespace } from "../templates/engine/wildcard.js";

const listed = ["", "urn:a", "urn:b"];
const universe = [...listed, "urn:unlisted"];

const constraints = Array.from({ length: 2 ** listed.length }, (_, bits) =>
  listed.filter((_, index) => bits & (1 << index)),
).flatMap((namespaces): NamespaceConstraint[] => [
  { variety: "enumeration", namespaces, disallowedNames: [] },
  { variety: namespaces.length === 0 ? "any" : "not", namespaces, disallowedNames: [] },
]);

function members(constraint: NamespaceConstraint) {
  return universe.filter((namespace) => allowsNamespace(constraint, namespace));
}

test("the operations agree with those on sets, for every pair of small constraints", () => {
  for (const a of constraints) {
    for (const b of constraints) {
      const both = members(a).filter((namespace) => members(b).includes(namespace));
      const either = universe.filter((name) => [...members(a), ...members(b)].includes(name));
      expect(members(wildcardIntersection(a, b))).toEqual(both);
      expect(members(wildcardUnion(a, b))).toEqual(either);
      expect(wildcardUnion(a, b).variety === "any").toBe(either.length === universe.length);
      expect(isWildcardSubset(a, b)).toBe(both.length === members(a).length);
    }
  }
});
