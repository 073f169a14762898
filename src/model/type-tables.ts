import type { XPathExpression } from "./assertions.js";
import type { ElementDeclaration, TypeAlternative, TypeTable } from "./components.js";

/** A table's alternatives in the order in which they are tried. The last has no test. */
export function alternativesOf({ typeTable }: ElementDeclaration): TypeAlternative[] {
  return typeTable ? [...typeTable.alternatives, typeTable.defaultTypeDefinition] : [];
}

/** Whether both are absent, or they are equivalent as Element Declarations Consistent defines it. */
export function areEquivalentTypeTables(
  a: TypeTable | undefined,
  b: TypeTable | undefined,
): boolean {
  if (a === undefined || b === undefined) return a === b;
  return (
    a.alternatives.length === b.alternatives.length &&
    a.alternatives.every((each, index) => areEquivalent(each, b.alternatives[index]!)) &&
    areEquivalent(a.defaultTypeDefinition, b.defaultTypeDefinition)
  );
}

function areEquivalent(a: TypeAlternative, b: TypeAlternative): boolean {
  if (a.typeDefinition !== b.typeDefinition) return false;
  return a.test && b.test ? meanTheSame(a.test, b.test) : a.test === b.test;
}

/** Of the static context, only what the text can draw on has to agree. */
function meanTheSame(a: XPathExpression, b: XPathExpression): boolean {
  const { expression } = a;
  const prefixes = [...a.namespaces.keys(), ...b.namespaces.keys()].filter(
    (prefix) => prefix !== "" && expression.includes(`${prefix}:`),
  );
  return (
    expression === b.expression &&
    a.defaultNamespace === b.defaultNamespace &&
    (a.baseUri === b.baseUri || !/base-uri|resolve-uri/.test(expression)) &&
    prefixes.every((prefix) => a.namespaces.get(prefix) === b.namespaces.get(prefix))
  );
}
