import type { AtomicKind } from "../../templates/binding/tables.js";
import type { ValuePlan } from "../binding/plan.js";
import { isIntegerType, isTextType } from "../binding/simple-type-traits.js";
import { type Printable, symbol } from "./code.js";

/** The `ValueForm` of templates/binding/tables.ts for a plan. */
export function valueForm(plan: ValuePlan): Printable {
  const { type, enumeration } = plan;
  // Such a type has no values, and its check neither items nor members.
  if (type.missing !== undefined) return "string";
  const primitive = type.primitiveTypeDefinition?.name;
  const spelled = (of: AtomicKind): Printable =>
    enumeration === undefined ? of : { literals: enumeration.literals, of };
  switch (plan.kind) {
    case "list":
      return { list: valueForm(plan.item) };
    case "union":
      return { union: plan.members.map(valueForm) };
    case "bytes":
      return symbol(primitive === "hexBinary" ? "hexBinaryCodec" : "base64BinaryCodec");
    case "qname":
      return symbol("qNameCodec");
    case "number":
      if (primitive !== "decimal") return spelled("float");
      return isIntegerType(type) ? "integer" : "decimal";
    case "string":
      if (!isTextType(type) && type.variety !== "union") return spelled("string");
      return enumeration === undefined ? "string" : "code";
    default:
      return plan.kind;
  }
}
