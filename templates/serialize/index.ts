export { type SerializationError, XmlSerializationError } from "./errors.js";
export type { SerializeOptions } from "./options.js";
