// Values that a schema gives: defaults, fixed values, and the values of facets.
import type { SimpleType } from "../../templates/datatypes/simple-type.js";
import { contextOf, faultOf } from "../datatypes/lexical-space.js";
import { checkLiteral, literalKey } from "../datatypes/literals.js";
import { runtimeType } from "../datatypes/runtime-type.js";
import { ALLOWED_IN_1_1 } from "../model/diagnostics.js";
import { isSpecial, nearestBuiltIn } from "../model/built-in-types.js";
import type {
  AttributeDeclaration,
  ElementDeclaration,
  SimpleTypeDefinition,
  ValueConstraint,
} from "../model/components.js";
import { dependsOnFacet } from "../model/nested-facets.js";
import type { Literal } from "../model/source.js";
import { canonicalForm } from "./canonical-forms.js";
import { canJudgeValues, type RuleContext } from "./context.js";
import { describeDeclaration } from "./descriptions.js";

/** Undefined if what the type accepts cannot be told, since its XPath may be at fault. */
function judgeOf(type: SimpleTypeDefinition, context: RuleContext): SimpleType | undefined {
  if (!canJudgeValues(type, context)) return undefined;
  const isRewritten = dependsOnFacet(type, "preprocess");
  if ((isRewritten || dependsOnFacet(type, "assertion")) && !context.diagnostics.hasErrors)
    return context.generatedType(type);
  return isRewritten ? undefined : runtimeType(type, context.schema);
}

/** Ends a sentence about the literal: `is not valid for type "Size": it must be at most 9`. */
export function explainInvalidValue(
  literal: Literal,
  type: SimpleTypeDefinition,
  context: RuleContext,
  form: "written" | "rewritten" = "written",
): string | undefined {
  const judge = judgeOf(type, context);
  if (judge === undefined) return undefined;
  const fault = faultOf(form === "written" ? judge : (judge.preprocess?.type ?? judge), literal);
  if (fault === undefined) return undefined;
  const { schema } = context;
  const isNewer =
    schema.xsdVersion === "1.0" && !checkLiteral(type, literal, { ...schema, xsdVersion: "1.1" });
  const reason = fault.explain(literal.lexicalForm) + (isNewer ? ALLOWED_IN_1_1 : "");
  return `is not valid for ${context.describeType(type)}: it ${reason}`;
}

/** Checks a default or fixed value against the simple type that must accept it. */
export function checkValueConstraint(
  code: string,
  constraint: ValueConstraint,
  declaration: ElementDeclaration | AttributeDeclaration,
  type: SimpleTypeDefinition,
  context: RuleContext,
): void {
  const { variety, lexicalForm, location } = constraint;
  const owner = describeDeclaration(declaration);
  if (context.schema.xsdVersion === "1.0" && nearestBuiltIn(type).name === "ID") {
    const message = `${owner} is an ID, so it can have no ${variety} value in XSD 1.0${ALLOWED_IN_1_1}`;
    context.diagnostics.error(code, message, location);
    return;
  }
  const explanation = explainInvalidValue(constraint, type, context);
  if (explanation !== undefined) {
    const message = `the ${variety} value "${lexicalForm}" of ${owner} ${explanation}`;
    context.diagnostics.error(code, message, location);
  } else if (context.schema.xsdVersion === "1.0" && canJudgeValues(type, context)) {
    const canonical = canonicalForm(type, constraint, context.schema);
    const fault = explainInvalidValue({ ...constraint, lexicalForm: canonical }, type, context);
    if (fault === undefined) return;
    const message =
      `XSD 1.0 takes the ${variety} value "${lexicalForm}" of ${owner} in its canonical form ` +
      `"${canonical}", which ${fault}`;
    context.diagnostics.tolerable(code, message, location);
  }
}

export interface TypedLiteral {
  readonly literal: Literal;
  readonly type: SimpleTypeDefinition;
}

/** Whether both are valid, and denote different values. */
export function valuesDiffer(a: TypedLiteral, b: TypedLiteral, context: RuleContext): boolean {
  const { schema } = context;
  if ([a, b].some(({ type }) => dependsOnFacet(type, "preprocess"))) {
    const keys = [a, b].map(({ type, literal }) => {
      const judge = judgeOf(type, context);
      if (judge === undefined || faultOf(judge, literal)) return undefined;
      return judge.key(literal.lexicalForm, contextOf(literal));
    });
    return !keys.includes(undefined) && keys[0] !== keys[1];
  }
  const isValid = ({ type, literal }: TypedLiteral): boolean =>
    canJudgeValues(type, context) && checkLiteral(type, literal, schema) === undefined;
  if (!isValid(a) || !isValid(b)) return false;
  // A special type maps a literal to no one value, so the same spelling has to do.
  const isUntyped = isSpecial(a.type) || isSpecial(b.type);
  if (isUntyped && a.literal.lexicalForm === b.literal.lexicalForm) return false;
  return literalKey(a.type, a.literal, schema) !== literalKey(b.type, b.literal, schema);
}
