export { deterministicPattern } from "./deterministic.js";
export { nondeterministicPattern } from "./nondeterministic.js";
