import type { ValuePlan } from "../../binding/plan.js";
import { documentationOf, safeText } from "./documentation.js";
import { arrayOf, literalType, unionOf } from "./syntax.js";
import type { TypesFile } from "./types-file.js";

/** The type of a simple value, by its name if it has one. */
export function valueType(plan: ValuePlan, file: TypesFile): string {
  const name = file.planner.value(plan.type) === plan ? file.names.of(plan.type) : undefined;
  return name ?? valueDefinition(plan, file);
}

export function valueDefinition(plan: ValuePlan, file: TypesFile): string {
  return unionOf(alternatives(plan, file));
}

function alternatives(plan: ValuePlan, file: TypesFile): string[] {
  if (plan.enumeration !== undefined) return plan.enumeration.literals.map(literalType);
  switch (plan.kind) {
    case "bytes":
      return ["Uint8Array"];
    case "qname":
      return [file.import("QName")];
    case "list":
      return [arrayOf(valueType(plan.item, file))];
    case "union":
      return plan.members.flatMap((member) =>
        member.type.name === undefined ? alternatives(member, file) : valueType(member, file),
      );
    default:
      return [plan.kind];
  }
}

/** The type's documentation and a list of its documented values, which hovering then shows. */
export function valueDocumentation({ type, enumeration }: ValuePlan): string[] {
  const values = (enumeration?.facet.value ?? []).flatMap((value, index) => {
    const text = documentationOf(value).join(" ").replaceAll("\n", " ");
    const literal = safeText(literalType(enumeration!.literals[index]!));
    return text === "" ? [] : [`- ${literal}: ${text}`];
  });
  return [...documentationOf(type), ...(values.length > 0 ? [values.join("\n")] : [])];
}
