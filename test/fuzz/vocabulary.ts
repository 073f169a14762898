// Taken from the compiler, so that a new type or function is fuzzed too.
import { builtInTypes } from "../../src/model/built-in-types.js";
import { SIGNATURES } from "../../src/xpath/signatures.js";

export const builtInTypeNames = builtInTypes("1.1").map(({ name }) => `xs:${name}`);

function argument(type: string) {
  if (/^(node|element)/.test(type)) return "«path»";
  if (/^xs:(integer|double)/.test(type)) return "«count»";
  if (type.startsWith("xs:string")) return "'«value»'";
  return /date|time|duration|QName/i.test(type) ? "«typed»" : "«operand»";
}

/** Calls with arguments of about the right types, and with any. */
export const functionCalls = Object.entries(SIGNATURES).flatMap(([name, signature]) => {
  const required = signature.parameters.slice(0, signature.required);
  return [
    `${name}(${signature.parameters.map(argument).join(", ")})`,
    `${name}(${required.map(argument).join(", ")})`,
    `${name}(${required.map(() => "«operand»").join(", ")})`,
  ];
});
