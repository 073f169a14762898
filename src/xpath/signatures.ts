import type { Signature } from "./signature.js";

/** The functions in the `fn` namespace, by local name. */
export const SIGNATURES: Readonly<Record<string, Signature>> = {
  // Written in place.
  true: { parameters: [], result: "xs:boolean" },
  false: { parameters: [], result: "xs:boolean" },
  boolean: { parameters: ["item()*"], result: "xs:boolean" },
  not: { parameters: ["item()*"], result: "xs:boolean" },
  empty: { parameters: ["item()*"], result: "xs:boolean" },
  exists: { parameters: ["item()*"], result: "xs:boolean" },
  count: { parameters: ["item()*"], result: "xs:integer" },
  data: { parameters: ["item()*"], result: "xs:anyAtomicType*" },
  position: { parameters: [], result: "xs:integer" },
  last: { parameters: [], result: "xs:integer" },
};
