// What must hold of every input. Whatever is thrown here is a finding.
import assert from "node:assert/strict";
import path from "node:path";
import { compile, generate, type GeneratedModule, load, SchemaError } from "../../src/index.js";
import { projectRoot } from "../support/project.js";
import { loadSchema, schemaDocument } from "../support/schemas.js";
import type { Input } from "./inputs.js";

/** How far an input came: a fuzzer whose inputs are all refused tests little. */
export type Outcome = "refused" | "invalid" | "valid";

const modules = new Map<string | undefined, GeneratedModule>();

const schemaPath = (example: string) =>
  path.join(projectRoot, "generated-examples", example, `${example}.xsd`);

async function moduleOf(example: string | undefined) {
  if (!modules.has(example)) {
    const module = example
      ? load(await compile({ schemas: [schemaPath(example)] }))
      : loadSchema('<xs:element name="a"/><xs:element name="b"/>');
    modules.set(example, await module);
  }
  return modules.get(example)!;
}

function validateAndParse(module: GeneratedModule, document: string | Uint8Array): Outcome {
  const { valid, errors } = module.validate(document);
  const parsed = module.safeParse(document);
  assert(valid || !parsed.valid, "safeParse accepts what validate refuses");
  if (parsed.valid) {
    try {
      module.serialize(parsed.root);
    } catch (error) {
      if (!(error instanceof module.XmlSerializationError)) throw error;
    }
  }
  if (valid) return "valid";
  return errors.some(({ code }) => code.startsWith("xml-")) ? "refused" : "invalid";
}

async function scan({ text, example, variant }: Input) {
  const module = await moduleOf(example);
  const bytes = Buffer.from(text, "latin1");
  const validator = module.createValidator();
  const size = 1 + (variant % 23);
  for (let at = 0; at < bytes.length; at += size) validator.write(bytes.subarray(at, at + size));
  const places = ({ errors }: ReturnType<typeof module.validate>) =>
    errors.map(({ code, line, column }) => `${code} ${line}:${column}`);
  assert.deepEqual(places(validator.end()), places(module.validate(bytes)));
  module.validate(bytes.toString());
  return validateAndParse(module, bytes);
}

const escapeAttribute = (text: string) =>
  text.replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);

const withPattern = (pattern: string) => `<xs:element name="r"><xs:simpleType>
  <xs:restriction base="xs:string"><xs:pattern value="${pattern}"/></xs:restriction>
  </xs:simpleType></xs:element>`;

const withAssertion = (test: string) => `<xs:element name="r"><xs:complexType><xs:sequence>
  <xs:element name="a" type="xs:decimal" maxOccurs="2"/><xs:element name="b"/></xs:sequence>
  <xs:attribute name="n" type="xs:integer"/><xs:assert test="${test}"/></xs:complexType></xs:element>`;

export async function exercise(input: Input): Promise<Outcome> {
  const { target, text, instance, example, variant } = input;
  if (target === "scanner") return scan(input);
  const wrap = target === "pattern" ? withPattern : withAssertion;
  const content = target === "schema" ? text : schemaDocument(wrap(escapeAttribute(text)));
  let schema;
  try {
    schema = await compile({
      schemas: [{ uri: schemaPath(example ?? "none"), content }],
      xsdVersion: target !== "xpath" && variant % 3 === 0 ? "1.0" : "1.1",
      lenient: variant % 2 === 0,
    });
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
    // No stack may overflow within the default limits.
    if (error.cause) throw error.cause;
    return "refused";
  }
  // It takes as long as hundreds of inputs.
  if (variant < 10) await generate(schema);
  const document = target === "pattern" ? `<r>${instance}</r>` : instance;
  return validateAndParse(await load(schema), document);
}
