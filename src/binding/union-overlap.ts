// A union's value does not say which member made it. That is safe only if the text written for it
// cannot be taken by an earlier member: `1e0` is a double in a union of decimal and double, but the
// `1` written for it is a decimal. These tests err toward finding an overlap.
import type { ValuePlan } from "./plan.js";
import { facetOf, isIntegerType, isTextType, whiteSpaceOf } from "./simple-type-traits.js";

/** The members that are not unions themselves, in the order in which they are tried. */
export function basicMembers(plan: ValuePlan): ValuePlan[] {
  const found: ValuePlan[] = [];
  const gather = (member: ValuePlan): void => {
    if (member.kind === "union") member.members.forEach(gather);
    else found.push(member);
  };
  gather(plan);
  return found;
}

/** Whether a union of these basic members is better kept as the string that was written. */
export function mayReadBackOtherwise(members: readonly ValuePlan[]): boolean {
  // A string would lose a QName's namespace, which is worse.
  if (members.some(holdsQNames)) return false;
  return members.some((later, index) =>
    members.slice(0, index).some((earlier) => mayTakeOver(earlier, later)),
  );
}

function holdsQNames(plan: ValuePlan): boolean {
  return plan.kind === "list" ? basicMembers(plan.item).some(holdsQNames) : plan.kind === "qname";
}

const NUMERIC = ["decimal", "float", "double"];
const BINARY = ["hexBinary", "base64Binary"];

/** What may be written for each kind of value, and the other primitives that accept some of it. */
const SPELLINGS = {
  number: {
    form: /^(?:[+-]?(?:[\d.]+(?:[eE][+-]?\d+)?|INF)|NaN)$/,
    primitives: [...NUMERIC, ...BINARY, "boolean", "gYear"],
  },
  boolean: { form: /^(?:true|false|[01])$/, primitives: ["boolean", "base64Binary"] },
  bytes: { form: /^[A-Za-z\d+/=]*$/, primitives: [...NUMERIC, ...BINARY, "boolean", "gYear"] },
};

/** Whether `earlier` may accept what is written for a value of `later`, and give another value. */
function mayTakeOver(earlier: ValuePlan, later: ValuePlan): boolean {
  if (later.kind === "list") {
    // Writing a list collapses its whitespace, which a string may have refused before.
    const keepsSpace = earlier.kind === "string" && whiteSpaceOf(earlier.type) !== "collapse";
    return basicMembers(later.item).some(
      (item) => (keepsSpace && item.kind === "string") || mayTakeOver(earlier, item),
    );
  }
  if (later.kind === "string" && (later.enumeration === undefined || isTextType(later.type))) {
    return false;
  }
  if (earlier.kind === "list") {
    return basicMembers(earlier.item).some((item) => mayTakeOver(item, later));
  }

  const { form, primitives } =
    SPELLINGS[later.kind === "boolean" || later.kind === "bytes" ? later.kind : "number"];
  const primitive = earlier.type.primitiveTypeDefinition?.name;
  if (primitive === undefined || isTextType(earlier.type)) {
    return earlier.enumeration?.literals.some((literal) => form.test(String(literal))) ?? true;
  }
  if (primitive === later.type.primitiveTypeDefinition?.name) {
    // Only a pattern, or the lexical space of integers, can refuse one spelling and accept another.
    const refusesSpellings =
      facetOf(earlier.type, "pattern") !== undefined ||
      (isIntegerType(earlier.type) && !isIntegerType(later.type));
    return refusesSpellings && (earlier.kind !== later.kind || earlier.kind === "string");
  }
  // Under a pattern, a boolean may be written as a digit.
  const isDigit = later.kind === "boolean" && facetOf(later.type, "pattern") !== undefined;
  return primitives.includes(primitive) || (isDigit && NUMERIC.includes(primitive));
}
