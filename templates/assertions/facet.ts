import { both } from "../datatypes/restriction.js";
import type { Check, SimpleType } from "../datatypes/simple-type.js";
import { decodeUtf8 } from "../xml/utf8.js";
import { typedValueOfText } from "../xpath/atomize.js";
import type { SchemaType } from "../xpath/items.js";
import { Evaluation, type Test } from "./evaluation.js";

/** Adds assertions to a simple type that has all its other facets, and gives `$value` its type. */
export function assertedType(
  type: SchemaType,
  tests: readonly Test[],
): SimpleType {
  const simpleType = type.simpleType!;
  const check: Check = (bytes, start, end, context) => {
    const value = typedValueOfText(
      type,
      decodeUtf8(bytes, start, end),
      context,
    );
    const evaluation = new Evaluation(undefined, value, context);
    for (const test of tests) {
      const failure = evaluation.failure(test);
      if (failure !== undefined)
        return {
          code: failure.code ?? "cvc-assertions-valid",
          explain: () => failure.reason,
          message: failure.message,
        };
    }
    return undefined;
  };
  return {
    ...simpleType,
    check: both(simpleType.check, check),
    unconstrained: false,
  };
}
