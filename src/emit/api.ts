import type { RuntimeSymbol } from "./code.js";

/** A function of the generated module. It is the runtime's function of that name, given the tables. */
export interface ApiFunction {
  readonly name: RuntimeSymbol;
  /** The export of `tables.ts` that is its first argument. */
  readonly takes: "tables" | "binding" | "components" | "particles";
  /** Its lines. */
  readonly documentation: readonly string[];
  readonly typeParameter?: string;
  readonly parameters: readonly string[];
  readonly result: string;
  /** Whether `result` holds the schema's types, which the runtime's function does not know. */
  readonly narrows?: true;
  /**
   * The result when the option `root` is given. It takes an overload: with an optional `root`, the
   * compiler would infer the name from what the caller expects, and nothing would check it.
   */
  readonly resultForRoot?: string;
}

const OPTIONS = "options?: ValidationOptions";
const PARSING = {
  takes: "binding",
  parameters: ["input: Input | AnyElement", "options?: ParseOptions"],
  narrows: true,
} as const;

export const API_FUNCTIONS: readonly ApiFunction[] = [
  {
    name: "validate",
    takes: "tables",
    documentation: ["Checks a whole document against the schema. No input makes it throw."],
    parameters: ["input: Input", OPTIONS],
    result: "ValidationResult",
  },
  {
    name: "validateStream",
    takes: "tables",
    documentation: ["Checks a document as it arrives, without holding it in memory."],
    parameters: ["source: Source", OPTIONS],
    result: "Promise<ValidationResult>",
  },
  {
    name: "createValidator",
    takes: "tables",
    documentation: ["Starts checking a document whose chunks you `write`; `end` gives the result."],
    parameters: [OPTIONS],
    result: "Validator",
  },
  {
    name: "createEventValidator",
    takes: "tables",
    documentation: ["Starts checking a document that another parser, or a tree, gives as events."],
    parameters: ['options?: Omit<ValidationOptions, "maxDoctypeLength" | "maxEntityExpansion">'],
    result: "EventValidator",
  },
  {
    name: "validateValue",
    takes: "tables",
    documentation: ["Checks one value against a named simple type."],
    parameters: [
      "typeName: SimpleTypeName | `{${string}}${string}`",
      "text: string",
      "options?: ValueOptions",
    ],
    result: "ValidationResult",
  },
  {
    ...PARSING,
    name: "parse",
    documentation: [
      "Reads a document, or an element that a wildcard matched. The option `root` narrows the result.",
      "@throws {XmlValidationError} If it is not valid.",
    ],
    result: "Root",
    resultForRoot: "RootNamed<Name>",
  },
  {
    ...PARSING,
    name: "safeParse",
    documentation: ["Like `parse`, but gives the errors instead of throwing them."],
    result: "SafeParseResult<Root>",
    resultForRoot: "SafeParseResult<RootNamed<Name>>",
  },
  {
    name: "parseEach",
    takes: "binding",
    documentation: [
      'Reads the elements at a path, such as `"/order/item"`, one by one as the document arrives.',
      "@throws {XmlValidationError} At the first fault, which may come after valid records.",
    ],
    typeParameter: "Path extends string",
    parameters: [
      "source: Source",
      "path: RecordPath<Path>",
      'options?: Omit<ParseOptions, "maxErrors">',
    ],
    result: "AsyncIterableIterator<RecordAt<Path>>",
    narrows: true,
  },
  {
    name: "serialize",
    takes: "binding",
    documentation: [
      "Writes a document.",
      "@throws {XmlSerializationError} If it would not be valid.",
    ],
    parameters: ["root: Root", "options?: SerializeOptions"],
    result: "string",
  },
  {
    name: "serializeEach",
    takes: "binding",
    documentation: [
      "Writes a document in chunks, with an element at the path for each of the records.",
      "@throws {XmlSerializationError} At the first fault, which may come after some chunks.",
    ],
    typeParameter: "Path extends string",
    parameters: [
      "root: RootAround<Path>",
      "path: RecordPath<Path>",
      "records: Iterable<RecordAt<Path>> | AsyncIterable<RecordAt<Path>>",
      "options?: SerializeOptions",
    ],
    result: "AsyncIterableIterator<string>",
  },
  {
    name: "standardSchema",
    takes: "binding",
    documentation: ["A Standard Schema that takes XML and gives the value of this root element."],
    typeParameter: "Name extends RootOption",
    parameters: ["root: Name", 'options?: Omit<ParseOptions, "root">'],
    result: 'StandardSchema<RootNamed<Name>["value"]>',
    narrows: true,
  },
  {
    name: "typeAnnotations",
    takes: "components",
    documentation: [
      "Makes a listener that tells the type and value of each element and attribute.",
    ],
    parameters: ["handlers: TypeAnnotationHandlers"],
    result: "Listener",
  },
  {
    name: "trace",
    takes: "particles",
    documentation: ["Makes a listener that tells each step through the content models."],
    typeParameter: "Value",
    parameters: ["handlers: TraceHandlers<Value>"],
    result: "Listener",
  },
];

export const API_CLASSES: readonly RuntimeSymbol[] = [
  "XmlSerializationError",
  "XmlValidationError",
];

/** The runtime's types that the signatures name, and those that are only passed on. */
export const SIGNATURE_TYPES: readonly string[] = [
  "EventValidator",
  "Input",
  "Listener",
  "SafeParseResult",
  "Source",
  "StandardSchema",
  "TraceHandlers",
  "TypeAnnotationHandlers",
  "ValidationResult",
  "Validator",
];
export const FURTHER_TYPES: readonly string[] = [
  "AllowedAttribute",
  "AllowedWildcard",
  "AttributeEvent",
  "ExpectedElement",
  "SchemaComponent",
  "SchemaLocation",
  "SerializationError",
  "StartElementEvent",
  "TraceStep",
  "TypeAnnotation",
  "ValidationError",
];
