export { disallowedNames, nameSet } from "./disallowed-names.js";
export type { ValidationError, ValidationResult } from "./errors.js";
export type { Listener } from "./listener.js";
export { localTypes } from "./local-types.js";
export { LocationHints } from "./location-hints.js";
export type { SchemaTables } from "./tables.js";
export { withTypeNames } from "./type-names.js";
