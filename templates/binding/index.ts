export { base64BinaryCodec, hexBinaryCodec } from "./binary-codecs.js";
export { qNameCodec } from "./qname-codec.js";
export type { BindingTables } from "./tables.js";
