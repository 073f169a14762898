export { allGroup } from "./all-group.js";
export { countingAutomaton } from "./counting-automaton.js";
