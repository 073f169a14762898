import { XPathFault } from "./fault.js";
import { checkItemTest, type XPathSource } from "./static-context.js";
import type { SequenceType } from "./syntax.js";
import { TestParser } from "./test-parser.js";
import { Tokens } from "./tokens.js";

export interface ParameterType {
  /** The local name of a built-in atomic type. */
  readonly itemType: string;
  readonly occurrence: SequenceType["occurrence"];
}

/** Reads the `as` of a parameter. Throws an `XPathFault` unless it allows atomic values. */
export function parameterType(source: XPathSource): ParameterType {
  const tokens = new Tokens(source.expression);
  const { test, occurrence } = new TestParser(tokens, source).sequenceType();
  if (tokens.peek().kind !== "end") throw tokens.expected("the end of the type");
  checkItemTest(test);
  if (test?.kind === "atomic") return { itemType: test.type.localName, occurrence };
  if (test?.kind === "item") return { itemType: "anyAtomicType", occurrence };
  throw new XPathFault("saxon-param", "a parameter can hold only atomic values", 0);
}
