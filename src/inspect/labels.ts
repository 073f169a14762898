// The words for components that the tree and the diagrams share.
import type { Naming } from "../binding/names.js";
import { isBuiltIn } from "../model/built-in-types.js";
import type { TypeDefinition } from "../model/components.js";
import { expandedNameKey } from "../model/names.js";
import type { Wildcard } from "../model/wildcards.js";

export function rangeLabel(min: number, max: number): string {
  return `${min}..${max === Infinity ? "*" : max}`;
}

export function typeLabel(type: TypeDefinition, naming: Naming): string {
  if (isBuiltIn(type)) return `xs:${type.name}`;
  if (type.name !== undefined) return naming.prefixedName(type);
  return type.missing === undefined ? "(anonymous)" : `(missing ${type.missing})`;
}

export function wildcardLabel({ namespaceConstraint, processContents }: Wildcard): string {
  const { variety, namespaces, disallowedNames } = namespaceConstraint;
  const listed =
    namespaces.map((namespace) => namespace || "##local").join(" ") || "no namespace at all";
  const names = disallowedNames.map((name) => {
    if (typeof name !== "string") return expandedNameKey(name.namespace, name.localName);
    return name === "defined" ? "##defined" : "##definedSibling";
  });
  const parts = [
    processContents,
    ...(variety === "any" ? [] : [`${variety === "not" ? "not in" : "in"} ${listed}`]),
    ...(names.length === 0 ? [] : [`except ${names.join(" ")}`]),
  ];
  return `any (${parts.join(", ")})`;
}
