// Clause 7 of Element Declaration Properties Correct (e-props-correct).
import { isErrorType } from "../model/built-in-types.js";
import type { ElementDeclaration } from "../model/components.js";
import { isDerivedFrom } from "../model/derivation.js";
import { alternativesOf } from "../model/type-tables.js";
import type { RuleContext } from "./context.js";
import { describeDeclaration } from "./descriptions.js";

/** Each alternative's type must be `xs:error`, or one that may stand in for the declared type. */
export function checkTypeTable(
  element: ElementDeclaration,
  { schema, diagnostics, describeType }: RuleContext,
): void {
  const declared = element.typeDefinition;
  const blocked = [
    ...element.disallowedSubstitutions,
    ...(declared.kind === "complexType" ? declared.prohibitedSubstitutions : []),
  ];
  for (const { typeDefinition: type, location } of alternativesOf(element)) {
    if (type.missing !== undefined || isErrorType(type)) continue;
    if (isDerivedFrom(type, declared, blocked, schema.xsdVersion)) continue;
    const reason = isDerivedFrom(type, declared, [], schema.xsdVersion)
      ? "is blocked from replacing"
      : "must be derived from";
    diagnostics.forbidden(
      "e-props-correct",
      `${describeDeclaration(element)} cannot have this alternative: ` +
        `${type.name === undefined ? "its type" : describeType(type)} ${reason} ${describeType(declared)}`,
      location,
    );
  }
}
