export type { SchemaComponent, SchemaLocation } from "./components.js";
export type { ComponentTables, ParticleTables } from "./tables.js";
export { trace, type TraceHandlers, type TraceStep } from "./trace.js";
export {
  type TypeAnnotation,
  type TypeAnnotationHandlers,
  typeAnnotations,
} from "./type-annotations.js";
