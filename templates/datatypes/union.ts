import { matchingMember, memberForText } from "./atoms.js";
import { enumerationFault, XPATH_LIMIT } from "./faults.js";
import { both, type Facets, patternsCheck, restrict } from "./restriction.js";
import type { Check, SimpleType, ValueFault } from "./simple-type.js";

export interface UnionFacets extends Facets {
  readonly memberTypes: readonly SimpleType[];
}

/** Says what each member wanted. The values of those that are enumerations make one list. */
function unionFault(faults: readonly ValueFault[]): ValueFault {
  const expected = [
    ...new Set(faults.flatMap((fault) => fault.expected ?? [])),
  ];
  const isListed = (fault: ValueFault): boolean =>
    fault.code === "cvc-enumeration-valid";
  const reasons = faults.filter((fault) => !isListed(fault));
  if (reasons.length < faults.length || faults.length === 0) {
    reasons.push(
      enumerationFault(
        faults.filter(isListed).flatMap((fault) => fault.expected ?? []),
      ),
    );
  }
  return {
    code: "cvc-datatype-valid",
    explain: (value) =>
      [...new Set(reasons.map((fault) => fault.explain(value)))].join(", or "),
    ...(expected.length > 0 && { expected }),
  };
}

function membersCheck(memberTypes: readonly SimpleType[]): Check {
  // Overwritten by each call, so that a value that a later member takes allocates nothing.
  const faults: ValueFault[] = [];
  return (bytes, start, end, context) => {
    for (let index = 0; index < memberTypes.length; index++) {
      const fault = memberTypes[index]!.check(bytes, start, end, context);
      // Past a limit, nobody knows whether this member takes the value.
      if (fault === undefined || fault.code === XPATH_LIMIT) return fault;
      faults[index] = fault;
    }
    return unionFault(faults);
  };
}

export function unionType({
  memberTypes,
  patterns,
  ...facets
}: UnionFacets): SimpleType {
  let check = membersCheck(memberTypes);
  if (patterns !== undefined) {
    // The patterns see the value as the member that takes it has normalized it.
    const checks = {
      preserve: patternsCheck(patterns, "preserve"),
      replace: patternsCheck(patterns, "replace"),
      collapse: patternsCheck(patterns, "collapse"),
    };
    check = both(check, (bytes, start, end, context) => {
      const { whiteSpace } = matchingMember(union, bytes, start, end, context);
      return checks[whiteSpace](bytes, start, end, context);
    });
  }
  const union: SimpleType = restrict(facets, {
    check,
    key: (text, context) =>
      memberTypes.length === 0
        ? ""
        : memberForText(union, text, context).key(text, context),
    whiteSpace: "preserve",
    memberTypes,
  });
  return union;
}
