export { compile, type CompileOptions } from "./compile.js";
export {
  type Config,
  defineConfig,
  type ModuleConfig,
  type SharedConfig,
} from "./define-config.js";
export type { SchemaResolver, SchemaSource } from "./documents/read.js";
export type { Assertion, SchemaParameter, XPathExpression } from "./model/assertions.js";
export type * from "./model/components.js";
export { type Diagnostic, SchemaError } from "./model/diagnostics.js";
export type {
  AssertionFacet,
  BoundFacet,
  CountFacet,
  EnumerationFacet,
  ExplicitTimezoneFacet,
  Facet,
  PatternFacet,
  PreprocessFacet,
  WhiteSpaceFacet,
} from "./model/facets.js";
export type * from "./model/identity-constraints.js";
export type { CompileLimits } from "./model/limits.js";
export type * from "./model/schema.js";
export type * from "./model/source.js";
export type * from "./model/wildcards.js";
export {
  type PrettierSettings,
  type PrettierSettingsByFile,
  resolvePrettierSettings,
} from "./emit/prettier-settings.js";
export { generate, type GeneratedFile, type GenerateOptions } from "./generate.js";
export { type GeneratedModule, load, type LoadOptions } from "./load.js";
export { exportModel } from "./portable/export-model.js";
export { UnreadableFileError } from "./documents/sources.js";
export { OptionError } from "./model/option-error.js";
export type { AnyElement } from "../templates/binding/values.js";
export type {
  AllowedAttribute,
  AllowedWildcard,
  AttributeEvent,
  EventValidator,
  ExpectedElement,
  Input,
  Listener,
  SafeParseResult,
  SchemaComponent,
  SchemaLocation,
  SerializationError,
  SerializeOptions,
  Source,
  StandardSchema,
  StartElementEvent,
  TraceHandlers,
  TraceStep,
  TypeAnnotation,
  TypeAnnotationHandlers,
  ValidationError,
  ValidationOptions,
  ValidationResult,
  Validator,
  ValueOptions,
} from "../templates/index.js";
