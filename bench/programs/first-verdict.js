// Arguments: a document, then a generated module's URL or a schema for libxml2-wasm.
// Prints the seconds from the first import to the verdict. An invalid document is a failure.
import fs from "node:fs";
import { performance } from "node:perf_hooks";
import { argv, stdout } from "node:process";

const [document, validator] = argv.slice(2);
const start = performance.now();
if (validator.endsWith(".js")) {
  const { validate } = await import(validator);
  if (!validate(fs.readFileSync(document)).valid) throw new Error(`${document} is rejected`);
} else {
  const { XmlDocument, XsdValidator } = await import("libxml2-wasm");
  (await import("libxml2-wasm/lib/nodejs.mjs")).xmlRegisterFsInputProviders();
  const schema = XmlDocument.fromBuffer(fs.readFileSync(validator), { url: validator });
  XsdValidator.fromDoc(schema).validate(XmlDocument.fromBuffer(fs.readFileSync(document)));
}
const seconds = (performance.now() - start) / 1000;
stdout.write(String(seconds));
