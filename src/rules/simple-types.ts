// How a simple type may be made from others (st-props-correct, cos-st-restricts).
import { isSpecial } from "../model/built-in-types.js";
import type { SimpleTypeDefinition } from "../model/components.js";
import { canJudgeValues, type RuleContext } from "./context.js";
import { checkFacets } from "./facets/check.js";

/** Checks each type after those that it is made from, and fills `context.brokenTypes`. */
export function checkSimpleTypes(
  types: readonly SimpleTypeDefinition[],
  context: RuleContext,
): void {
  const unchecked = new Set(types);
  const check = (type: SimpleTypeDefinition): void => {
    if (!unchecked.delete(type)) return;
    const sources = sourceTypes(type);
    sources.forEach(check);
    if (!sources.every((source) => canJudgeValues(source, context))) context.brokenTypes.add(type);
    checkSimpleType(type, context);
  };
  types.forEach(check);
}

function sourceTypes(type: SimpleTypeDefinition): SimpleTypeDefinition[] {
  const { baseTypeDefinition, itemTypeDefinition, memberTypeDefinitions } = type;
  return [baseTypeDefinition, itemTypeDefinition, ...memberTypeDefinitions].filter(
    (source) => source?.kind === "simpleType",
  );
}

function checkSimpleType(type: SimpleTypeDefinition, context: RuleContext): void {
  const base = type.baseTypeDefinition;
  if (base?.kind !== "simpleType") return;
  if (base.variety === undefined && type.variety === "list") checkList(type, context);
  else if (base.variety === undefined && type.variety === "union") checkUnion(type, context);
  else checkRestriction(type, base, context);
}

function checkRestriction(
  type: SimpleTypeDefinition,
  base: SimpleTypeDefinition,
  context: RuleContext,
): void {
  const { diagnostics, describeType } = context;
  if (base.final.includes("restriction")) {
    const message = `${describeType(type)} cannot restrict ${describeType(base)}, which is final for restriction`;
    diagnostics.forbidden("st-props-correct", message, type.location);
  }
  checkFacets(type, base, context);
}

function checkList(type: SimpleTypeDefinition, context: RuleContext): void {
  const item = type.itemTypeDefinition!;
  if (!canJudgeValues(item, context)) return;
  const reject = (severity: "error" | "forbidden", code: string, reason: string): void => {
    const message = `${context.describeType(type)} cannot be a list of ${context.describeType(item)}: ${reason}`;
    context.diagnostics[severity](code, message, type.location);
  };
  if (item.final.includes("list"))
    reject("forbidden", "cos-st-restricts", "that type is final for list");

  const members = new Set([item]);
  for (const { memberTypeDefinitions } of members)
    for (const member of memberTypeDefinitions) members.add(member);
  if (isSpecial(item) || [...members].some(({ variety }) => variety === "list")) {
    reject(
      "error",
      "cos-list-of-atomic",
      "items must be of a primitive type, a restriction of one, or a union of those",
    );
    context.brokenTypes.add(type);
  }
}

function checkUnion(type: SimpleTypeDefinition, context: RuleContext): void {
  const { diagnostics, describeType } = context;
  for (const member of type.memberTypeDefinitions) {
    const report = (severity: "forbidden" | "warning", reason: string): void => {
      const message = `${describeType(type)} cannot have ${describeType(member)} as a member: ${reason}`;
      diagnostics[severity]("cos-st-restricts", message, type.location);
    };
    if (member.final.includes("union")) report("forbidden", "that type is final for union");
    if (isSpecial(member)) {
      // XSD 1.0 gives xs:anySimpleType no variety, and Xerces and the W3C suite let it be a member.
      const severity = context.schema.xsdVersion === "1.0" ? "warning" : "forbidden";
      report(severity, "members must be primitive types, or be constructed from them");
    }
  }
}
