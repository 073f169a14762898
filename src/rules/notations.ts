import { nearestBuiltIn } from "../model/built-in-types.js";
import type { AttributeDeclaration, ElementDeclaration } from "../model/components.js";
import { canJudgeValues, type RuleContext } from "./context.js";
import { describeDeclaration } from "./descriptions.js";

/**
 * Enumeration facet value required for NOTATION. XSD 1.0 forbids such a declaration; XSD 1.1 only
 * forbids validating a value with it. A union is let be, since its other members are of use.
 */
export function checkNotationUse(
  declaration: ElementDeclaration | AttributeDeclaration,
  context: RuleContext,
): void {
  const declared = declaration.typeDefinition;
  const content = declared.kind === "complexType" ? declared.contentType : undefined;
  const type = content?.variety === "simple" ? content.simpleTypeDefinition : declared;
  if (type.kind !== "simpleType" || !canJudgeValues(type, context)) return;
  const atomic = type.itemTypeDefinition ?? type;
  if (nearestBuiltIn(atomic).name !== "NOTATION") return;
  if ([...type.facets, ...atomic.facets].some(({ kind }) => kind === "enumeration")) return;

  context.diagnostics[context.schema.xsdVersion === "1.0" ? "forbidden" : "warning"](
    "enumeration-required-notation",
    `${describeDeclaration(declaration)} needs a type that restricts "xs:NOTATION" with an ` +
      "enumeration of notations",
    declaration.location,
  );
}
