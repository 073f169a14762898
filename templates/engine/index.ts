export type { ValidationError, ValidationResult } from "./errors.js";
export type { SchemaTables } from "./tables.js";
