export { compile, type CompileOptions } from "./compile.js";
export type { SchemaResolver, SchemaSource } from "./documents/read.js";
export type * from "./model/components.js";
export { type Diagnostic, SchemaError } from "./model/diagnostics.js";
export type {
  BoundFacet,
  CountFacet,
  EnumerationFacet,
  Facet,
  PatternFacet,
  WhiteSpaceFacet,
} from "./model/facets.js";
export type * from "./model/identity-constraints.js";
export type * from "./model/schema.js";
export type * from "./model/source.js";
export type * from "./model/wildcards.js";
