// How a complex type may derive from its base. Particles are compared in content/.
import type { ComplexTypeDefinition, ContentType, TypeDefinition } from "../model/components.js";
import { isDerivedFrom } from "../model/derivation.js";
import { basicParticles, isEmptiable } from "../model/particles.js";
import { attributeRestrictionFaults, useRestrictionFault } from "./attribute-restriction.js";
import { attributeKey } from "./attributes.js";
import type { RuleContext } from "./context.js";

const RULES = { extension: "cos-ct-extends", restriction: "derivation-ok-restriction" };

export function checkComplexType(type: ComplexTypeDefinition, context: RuleContext): void {
  const { baseTypeDefinition: base, derivationMethod: method } = type;
  if (base === undefined || type.missing !== undefined || base.missing !== undefined) return;
  const { diagnostics, describeType } = context;
  const code = RULES[method];
  const explain = (reason: string): string =>
    `${describeType(type)} is not a valid ${method} of ${describeType(base)}: ${reason}`;

  if (base.final.includes(method))
    diagnostics.error(code, explain(`the base is final for ${method}`), type.location);
  // What else can be wrong with a simple base is a fault of the XML representation (src-ct).
  if (base.kind === "simpleType") return;

  if (method === "extension") {
    const reason = contentExtensionFault(type.contentType, base.contentType);
    if (reason !== undefined) diagnostics.error(code, explain(reason), type.location);
    checkRestoredAttributes(type, base, context);
    return;
  }
  for (const { reason, location } of attributeRestrictionFaults(type, base, context))
    diagnostics.tolerable(code, explain(reason), location);
  if (base.baseTypeDefinition === undefined) return;
  const reason = contentRestrictionFault(type.contentType, base.contentType, context);
  if (reason !== undefined) diagnostics.tolerable(code, explain(reason), type.location);
}

function contentExtensionFault(content: ContentType, base: ContentType): string | undefined {
  if (content.variety === base.variety || base.variety === "empty") return undefined;
  return `its content is ${content.variety}, but must be ${base.variety} like that of the base`;
}

/** What a restriction has removed, an extension may bring back only in a compatible form. */
function checkRestoredAttributes(
  type: ComplexTypeDefinition,
  base: ComplexTypeDefinition,
  context: RuleContext,
): void {
  const added = new Map(type.attributeUses.map((use) => [attributeKey(use), use]));
  for (const use of base.attributeUses) added.delete(attributeKey(use));

  let ancestor: TypeDefinition | undefined = base.baseTypeDefinition;
  for (
    ;
    ancestor?.kind === "complexType" && added.size > 0;
    ancestor = ancestor.baseTypeDefinition
  ) {
    for (const removed of ancestor.attributeUses) {
      const restored = added.get(attributeKey(removed));
      if (restored === undefined) continue;
      added.delete(attributeKey(removed));
      const reason = useRestrictionFault(restored, removed, context);
      if (reason === undefined) continue;
      context.diagnostics.tolerable(
        RULES.extension,
        `${context.describeType(type)} brings back an attribute of ` +
          `${context.describeType(ancestor)} that a restriction removed: ${reason}`,
        restored.location,
      );
    }
  }
}

function contentRestrictionFault(
  content: ContentType,
  base: ContentType,
  { schema, describeType }: RuleContext,
): string | undefined {
  const mismatch = `its content is ${content.variety}, but that of the base is ${base.variety}`;
  const needsChildren = "particle" in base && !isEmptiable(base.particle);
  const childless = `its content is ${content.variety}, but the base requires child elements`;
  switch (content.variety) {
    case "simple": {
      if (base.variety === "mixed") return needsChildren ? childless : undefined;
      if (base.variety !== "simple") return mismatch;
      const [own, allowed] = [content.simpleTypeDefinition, base.simpleTypeDefinition];
      if (own.missing !== undefined || isDerivedFrom(own, allowed, [], schema.xsdVersion))
        return undefined;
      return `its content must be derived from ${describeType(allowed)}`;
    }
    case "empty":
      if (base.variety === "simple") return mismatch;
      return needsChildren ? childless : undefined;
    case "mixed":
      return base.variety === "mixed" ? undefined : mismatch;
    case "element-only": {
      if ("particle" in base) return undefined;
      // XSD 1.0 lets a pointless particle restrict empty content.
      const isPointless =
        schema.xsdVersion === "1.0" && basicParticles(content.particle).length === 0;
      return base.variety === "empty" && isPointless ? undefined : mismatch;
    }
  }
}
