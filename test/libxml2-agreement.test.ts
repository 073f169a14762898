import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import {
  XmlBufferInputProvider,
  xmlRegisterInputProvider,
  XmlDocument,
  XmlValidateError,
  XsdValidator,
} from "libxml2-wasm";
import { xmlRegisterFsInputProviders } from "libxml2-wasm/lib/nodejs.mjs";
import { expect, it } from "vitest";
import { compile, load } from "../src/index.js";
import { exampleDocument } from "./support/example-modules.js";
import { mutate, MUTATION_KINDS } from "./support/mutations.js";
import { projectRoot } from "./support/project.js";
import { schemaDocument } from "./support/schemas.js";

// xsdc has the schema of the XML namespace built in; libxml2 has to be given it.
const XML_NAMESPACE = '"http://www.w3.org/XML/1998/namespace"';
const LANG = `<xs:attribute name="lang"><xs:simpleType><xs:union memberTypes="xs:language">
  <xs:simpleType><xs:restriction base="xs:string"><xs:enumeration value=""/></xs:restriction></xs:simpleType>
</xs:union></xs:simpleType></xs:attribute>`;
xmlRegisterFsInputProviders();
xmlRegisterInputProvider(
  new XmlBufferInputProvider({
    "memory:xml.xsd": Buffer.from(schemaDocument(LANG, `targetNamespace=${XML_NAMESPACE}`)),
  }),
);

function isValidForLibxml2(validator: XsdValidator, xml: string) {
  const document = XmlDocument.fromString(xml);
  try {
    validator.validate(document);
    return true;
  } catch (error) {
    if (error instanceof XmlValidateError) return false;
    throw error;
  } finally {
    document.dispose();
  }
}

const mutation = fc.tuple(
  fc.constantFrom(...MUTATION_KINDS),
  fc.noBias(fc.nat(9999)),
  fc.noBias(fc.nat(9999)),
);

// The third example needs XSD 1.1, which libxml2 does not have.
it.each(["article", "invoice"])("gives libxml2's verdict on a mutated %s", async (name) => {
  const file = path.join(projectRoot, "generated-examples", name, `${name}.xsd`);
  const module = await load(await compile({ schemas: [file], xsdVersion: "1.0" }));
  const text = fs
    .readFileSync(file, "utf8")
    .replace(`namespace=${XML_NAMESPACE}`, '$& schemaLocation="memory:xml.xsd"');
  const schema = XmlDocument.fromString(text, { url: file });
  const validator = XsdValidator.fromDoc(schema);
  const original = exampleDocument(name, "valid");
  const verdicts = { valid: 0, invalid: 0 };
  fc.assert(
    fc.property(fc.array(mutation, { minLength: 1, maxLength: 2 }), (mutations) => {
      const xml = mutations.reduce((text, change) => mutate(text, ...change), original);
      const { valid, errors } = module.validate(xml);
      // A known fault of libxml2: it does not look for the ID that an IDREF names.
      const seen = errors.filter(({ message }) => !message.startsWith("no element has the ID"));
      expect(isValidForLibxml2(validator, xml), xml).toBe(seen.length === 0);
      verdicts[valid ? "valid" : "invalid"]++;
    }),
    { seed: 8, numRuns: 300 },
  );
  // Both verdicts must be well represented, or agreeing would prove little.
  expect(Math.min(verdicts.valid, verdicts.invalid)).toBeGreaterThan(20);
  validator.dispose();
  schema.dispose();
});
