// How a complex type may derive from its base. Restricted content is compared in content/.
import type { ComplexTypeDefinition, ContentType, TypeDefinition } from "../model/components.js";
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
    diagnostics.forbidden(code, explain(`the base is final for ${method}`), type.location);
  // What else can be wrong with a simple base is a fault of the XML representation (src-ct).
  if (base.kind === "simpleType") return;

  if (method === "extension") {
    const reason = contentExtensionFault(type.contentType, base.contentType);
    if (reason !== undefined) diagnostics.forbidden(code, explain(reason), type.location);
    checkRestoredAttributes(type, base, context);
    return;
  }
  for (const { reason, location } of attributeRestrictionFaults(type, base, context))
    diagnostics.tolerable(code, explain(reason), location);
}

function openMode(content: ContentType): string | undefined {
  return "particle" in content ? content.openContent?.mode : undefined;
}

function contentExtensionFault(content: ContentType, base: ContentType): string | undefined {
  if (openMode(base) === "interleave" && openMode(content) === "suffix")
    return 'its open content has mode "suffix", but must be "interleave" like that of the base';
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
