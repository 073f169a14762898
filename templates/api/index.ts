export { parseEach } from "./parse-each.js";
export { parse, safeParse, type SafeParseResult } from "./parse.js";
export { serialize, serializeEach } from "./serialize.js";
export type { Source } from "./source.js";
export { createValidator, validate, validateStream, type Validator } from "./validate.js";
