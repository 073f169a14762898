// The operators of XPath 2.0, by precedence (A.4).
import type { ArithmeticOperator, Comparison, Expression } from "./syntax.js";

const GENERAL_COMPARISONS: ReadonlyMap<string, Comparison> = new Map([
  ["=", "eq"],
  ["!=", "ne"],
  ["<", "lt"],
  ["<=", "le"],
  [">", "gt"],
  [">=", "ge"],
]);

export interface Level {
  readonly kind: "logical" | "comparison" | "range" | "arithmetic" | "combination";
  readonly operators: readonly string[];
}

/** The loosest first. */
export const LEVELS: readonly Level[] = [
  { kind: "logical", operators: ["or"] },
  { kind: "logical", operators: ["and"] },
  { kind: "comparison", operators: [...[...GENERAL_COMPARISONS].flat(), "is", "<<", ">>"] },
  { kind: "range", operators: ["to"] },
  { kind: "arithmetic", operators: ["+", "-"] },
  { kind: "arithmetic", operators: ["*", "div", "idiv", "mod"] },
  { kind: "combination", operators: ["union", "|"] },
  { kind: "combination", operators: ["intersect", "except"] },
];

export function binaryExpression(
  kind: Exclude<Level["kind"], "logical">,
  operator: string,
  parts: { readonly left: Expression; readonly right: Expression; readonly offset: number },
): Expression {
  switch (kind) {
    case "comparison": {
      if (operator === "is" || operator === "<<" || operator === ">>") {
        return { kind: "nodeComparison", operator, ...parts };
      }
      const general = GENERAL_COMPARISONS.get(operator);
      return { kind, operator: general ?? (operator as Comparison), general: !!general, ...parts };
    }
    case "range":
      return { kind, ...parts };
    case "arithmetic":
      return { kind, operator: operator as ArithmeticOperator, ...parts };
    case "combination": {
      const isUnion = operator !== "intersect" && operator !== "except";
      return { kind, operator: isUnion ? "union" : operator, ...parts };
    }
  }
}
