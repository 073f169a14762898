import type { RuntimeSymbol } from "./code.js";

/** A function of the generated module. It is the runtime's function of that name, given the tables. */
export interface ApiFunction {
  readonly name: RuntimeSymbol;
  /** The export of `tables.ts` that is its first argument. The default is "tables". */
  readonly takes?: "tables" | "binding";
  readonly documentation: string;
  readonly parameters: readonly string[];
  readonly result: string;
}

const OPTIONS = "options?: ValidationOptions";

export const API_FUNCTIONS: readonly ApiFunction[] = [
  {
    name: "validate",
    documentation: "Checks a whole document against the schema. No input makes it throw.",
    parameters: ["input: Input", OPTIONS],
    result: "ValidationResult",
  },
  {
    name: "validateStream",
    documentation: "Checks a document as it arrives, without holding it in memory.",
    parameters: ["source: Source", OPTIONS],
    result: "Promise<ValidationResult>",
  },
  {
    name: "createValidator",
    documentation: "Starts checking a document whose chunks you `write`; `end` gives the result.",
    parameters: [OPTIONS],
    result: "Validator",
  },
  {
    name: "parse",
    takes: "binding",
    documentation: "Reads a document. Throws an `XmlValidationError` if it is not valid.",
    parameters: ["input: Input", OPTIONS],
    result: "{ name: string; value: unknown }",
  },
  {
    name: "safeParse",
    takes: "binding",
    documentation: "Like `parse`, but gives the errors instead of throwing them.",
    parameters: ["input: Input", OPTIONS],
    result: "SafeParseResult",
  },
  {
    name: "parseEach",
    takes: "binding",
    documentation: "Reads the elements at a path one by one, as the document arrives.",
    parameters: ["source: Source", "path: string", OPTIONS],
    result: "AsyncIterableIterator<unknown>",
  },
];

/** The runtime's types that the signatures name, and those that are only passed on. */
export const SIGNATURE_TYPES: readonly string[] = [
  "Input",
  "SafeParseResult",
  "Source",
  "ValidationResult",
  "Validator",
];
export const FURTHER_TYPES: readonly string[] = ["ValidationError"];
