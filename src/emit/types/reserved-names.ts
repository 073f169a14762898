/** The types of templates/binding/values.ts, which every types.ts passes on. */
export const VALUE_TYPES = [
  "AnyAttribute",
  "AnyContent",
  "AnyElement",
  "Namespaces",
  "QName",
  "XsiType",
  "XsiTypes",
] as const;

/** What a generated index.ts exports, or keeps for itself, beside the schema's types. */
const API_TYPES = `
  AllowedAttribute AllowedWildcard AttributeEvent ExpectedElement GlobalTypeName SimpleTypeName
  SchemaParams StartElementEvent ValueOptions
  EventValidator Input NodeNamed ParseOptions ParseResult RecordAt RecordPath Root RootAround
  RootName RootNamed RootOption SafeParseResult SerializationError SerializeOptions Source
  StandardSchema ValidationError ValidationOptions ValidationResult Validator
  Listener SchemaComponent SchemaLocation TraceHandlers TraceStep TypeAnnotation
  TypeAnnotationHandlers XmlSerializationError XmlValidationError`;

/** Globals that generated code uses, or that the code which imports a type is likely to. */
const GLOBALS = `
  Array ArrayBuffer AsyncGenerator AsyncIterable AsyncIterableIterator AsyncIterator Awaited BigInt
  Boolean DataView Date Error Exclude Extract Function Infinity Iterable Iterator JSON Map Math NaN
  NonNullable Number Object Omit Partial Pick Promise ReadableStream Readonly ReadonlyArray Record
  RegExp Required Set String Symbol TextDecoder TextEncoder Uint8Array`;

/** The names that no type from a schema may take. */
export const RESERVED_NAMES: readonly string[] = [
  ...VALUE_TYPES,
  ...`${API_TYPES} ${GLOBALS}`.trim().split(/\s+/),
];

/** The template that declares `VALUE_TYPES`. */
export const VALUES_TEMPLATE = "binding/values.ts";
