export { compiledTest } from "./evaluation.js";
export { assertedType } from "./facet.js";
export { withMessages } from "./messages.js";
export { assertions } from "./observer.js";
export {
  compiledParameter,
  parameterBinder,
  parameterValue,
} from "./parameters.js";
export { preprocessedType } from "./preprocess.js";
export { typeTables } from "./type-selector.js";
export { settleType } from "./type-writing.js";
