export { compiledTest } from "./evaluation.js";
export { assertedType } from "./facet.js";
export { assertions } from "./observer.js";
export { typeTables } from "./type-selector.js";
export { settleType } from "./type-writing.js";
