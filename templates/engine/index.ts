export type { ValidationError, ValidationResult } from "./errors.js";
export { LocationHints } from "./location-hints.js";
export type { SchemaTables } from "./tables.js";
