import { builtInType } from "../model/built-in-types.js";
import type { SimpleTypeDefinition, TypeDefinition } from "../model/components.js";
import { XSD_NAMESPACE } from "../model/names.js";
import type { SourceLocation } from "../model/source.js";
import type { Reference } from "./nodes.js";
import { describeReference, findDefinition, reportCycle, resolveDefinition } from "./resolve.js";
import type { Scope } from "./scope.js";

/** A type that stands in for what `missing` describes. It is simple, so that it fits anywhere. */
export function missingType(
  missing: string,
  location: SourceLocation,
  { build, document }: Scope,
): SimpleTypeDefinition {
  const anySimpleType = builtInType("anySimpleType", build.xsdVersion);
  return {
    ...anySimpleType,
    location,
    name: undefined,
    targetNamespace: document.targetNamespace,
    baseTypeDefinition: anySimpleType,
    missing,
  };
}

export function resolveType(reference: Reference, scope: Scope): TypeDefinition {
  const builtIn = findBuiltIn(reference, scope);
  if (builtIn !== undefined) return builtIn;
  const definition = resolveDefinition("type", reference, scope);
  if (definition !== undefined) {
    const type = scope.build.types.get(definition);
    if (type !== undefined) return type;
    let code = definition.node.localName === "simpleType" ? "st-props-correct" : "ct-props-correct";
    if (reference.node.localName === "union" && scope.build.xsdVersion === "1.0")
      code = "src-simple-type";
    reportCycle(code, "type", reference, scope);
  }
  return missingType(describeReference("type", reference), reference.location, scope);
}

export function resolveSimpleType(reference: Reference, scope: Scope): SimpleTypeDefinition {
  // Simple types are built first, so a complex one is known only by its definition.
  const isComplex = findDefinition("type", reference, scope)?.node.localName === "complexType";
  const type = isComplex ? undefined : resolveType(reference, scope);
  if (type?.kind === "simpleType") return type;
  const subject = describeReference("type", reference);
  const message = `${subject} is a complex type, but a simple type is needed here`;
  scope.build.diagnostics.error("src-resolve", message, reference.location);
  return missingType(`simple ${subject}`, reference.location, scope);
}

function findBuiltIn(reference: Reference, { build }: Scope): TypeDefinition | undefined {
  if (reference.namespace !== XSD_NAMESPACE) return undefined;
  return builtInType(reference.localName, build.xsdVersion);
}
