export { identityConstraints } from "./observer.js";
