export type { Source } from "./source.js";
export { createValidator, validate, validateStream, type Validator } from "./validate.js";
