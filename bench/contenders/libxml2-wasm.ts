import fs from "node:fs";
import { XmlDocument, XmlError, xmlRegisterInputProvider, XsdValidator } from "libxml2-wasm";
import { fsInputProviders } from "libxml2-wasm/lib/nodejs.mjs";
import type { Workload } from "../workloads.js";
import { CannotCompile, type Contender, reading } from "./contender.js";
import { peerSchema } from "./peer-schema.js";

/** Those of the schema that is being compiled. Only local files are ever opened. */
let locations: Record<string, string> = {};
xmlRegisterInputProvider({
  ...fsInputProviders,
  match: (name) => fsInputProviders.match(locations[name] ?? name),
  open: (name) => fsInputProviders.open(locations[name] ?? name),
});

/** The source is kept, since the compiled schema points into it. */
const compiled = new Map<Workload, { source: XmlDocument; validator: XsdValidator }>();

/** Builds its tree, validates it, and frees it. */
export const libxml2Wasm: Contender = async (workload) => {
  if (!compiled.has(workload)) compiled.set(workload, compile(workload));
  const { validator } = compiled.get(workload)!;
  function accepts(bytes: Uint8Array) {
    let document;
    try {
      document = XmlDocument.fromBuffer(bytes);
      validator.validate(document);
      return true;
    } catch (error) {
      if (error instanceof XmlError) return false;
      throw error;
    } finally {
      document?.dispose();
    }
  }
  return reading(workload.documents(), (bytes) => bytes, accepts);
};

function compile(workload: Workload) {
  const schema = peerSchema(workload);
  locations = schema.locations;
  const source = XmlDocument.fromBuffer(fs.readFileSync(schema.entry), { url: schema.entry });
  try {
    return { source, validator: XsdValidator.fromDoc(source) };
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    console.error(`${workload.name}: ${error.message.split("\n")[0]}`);
    throw new CannotCompile("cannot compile it");
  }
}
