export {
  createEventValidator,
  type EventValidator,
} from "./event-validator.js";
export { parseEach } from "./parse-each.js";
export { parse, safeParse, type SafeParseResult } from "./parse.js";
export type {
  CheckedPath,
  NodeNamed,
  ValueAround,
  ValueAt,
} from "./path-types.js";
export { serialize, serializeEach } from "./serialize.js";
export type { Source } from "./source.js";
export { standardSchema, type StandardSchema } from "./standard-schema.js";
export { validateValue, type ValueOptions } from "./validate-value.js";
export {
  createValidator,
  validate,
  validateStream,
  type Validator,
} from "./validate.js";
