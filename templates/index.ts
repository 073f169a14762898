// Everything that generated code may name. The index files are not copied into the output: the
// emitter reads them to learn which file holds each symbol, and `load` imports them.
export * from "./api/index.js";
export * from "./assertions/index.js";
export * from "./binding/index.js";
export * from "./content/index.js";
export * from "./datatypes/index.js";
export * from "./engine/index.js";
export * from "./events/index.js";
export * from "./identity/index.js";
export * from "./listeners/index.js";
export * from "./parse/index.js";
export * from "./patterns/index.js";
export * from "./scanner/index.js";
export * from "./serialize/index.js";
export * from "./xpath/functions/index.js";
export * from "./xpath/index.js";
