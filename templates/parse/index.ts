export { XmlValidationError } from "./validation-error.js";
