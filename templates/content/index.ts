export { allGroup } from "./all-group.js";
export { ambiguousAllGroup } from "./ambiguous-all-group.js";
export { countingAutomaton } from "./counting-automaton.js";
export { openContent } from "./open-content.js";
