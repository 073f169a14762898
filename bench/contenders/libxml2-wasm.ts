import fs from "node:fs";
import { XmlDocument, XmlValidateError, XsdValidator } from "libxml2-wasm";
import { xmlRegisterFsInputProviders } from "libxml2-wasm/lib/nodejs.mjs";
import { reading, writing, type Contender } from "../contender.js";

export const libxml2Wasm: Contender = {
  name: "libxml2-wasm",
  async prepare({ schema }) {
    xmlRegisterFsInputProviders();
    const source = XmlDocument.fromBuffer(fs.readFileSync(schema), { url: schema });
    const validator = XsdValidator.fromDoc(source);
    const readValid = reading((bytes) => {
      const document = XmlDocument.fromBuffer(bytes);
      try {
        validator.validate(document);
        return true;
      } catch (error) {
        if (error instanceof XmlValidateError) return false;
        throw error;
      } finally {
        document.dispose();
      }
    });
    const write = writing(
      (bytes) => XmlDocument.fromBuffer(bytes),
      (document) => document.toString({ format: false }),
      (document) => document.dispose(),
    );
    return {
      validate: { validates: true, run: readValid },
      parse: { note: "to its own tree", validates: true, run: readValid },
      serialize: { note: "from its own tree", validates: false, run: write },
    };
  },
};
