export type { ValidationOptions } from "./document-reader.js";
export type { Input } from "./transcoder.js";
