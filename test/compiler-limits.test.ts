import { expect, test } from "vitest";
import { compile, load, OptionError } from "../src/index.js";
import { CHAINS, documentChain } from "./support/long-chains.js";
import { runCli } from "./support/project.js";
import { diagnosticsOf } from "./support/schema-files.js";
import { compileSchema, loadSchema, schemaDocument, schemaFaults } from "./support/schemas.js";
import { temporaryFolder } from "./support/temporary-folder.js";

const withPattern = (pattern: string) => `<xs:element name="r" default="a"><xs:simpleType>
  <xs:restriction base="xs:string"><xs:pattern value="${pattern}"/></xs:restriction></xs:simpleType></xs:element>`;
const withTest = (test: string) =>
  `<xs:element name="r"><xs:complexType><xs:assert test="${test}"/></xs:complexType></xs:element>`;
const nested = (depth: number, inner: string) => "(".repeat(depth) + inner + ")".repeat(depth);

const RESTRICTION = `<xs:element name="r"/><xs:complexType name="b"><xs:sequence maxOccurs="20">
  <xs:element name="a"/><xs:element name="b" minOccurs="0"/><xs:element name="c" minOccurs="0"/></xs:sequence></xs:complexType>
  <xs:complexType name="d"><xs:complexContent><xs:restriction base="b"><xs:sequence><xs:element name="a"/>
  <xs:sequence maxOccurs="15"><xs:element name="b"/><xs:element name="a"/></xs:sequence></xs:sequence>
  </xs:restriction></xs:complexContent></xs:complexType>`;

test.each([
  ["maxSchemaDepth", 3, "limit-depth", withPattern("a")],
  ["maxSchemaDepth", 10, "limit-depth", CHAINS["substitutions"]!(20)],
  ["maxSchemaDepth", 10, "limit-content-model", CHAINS["groups"]!(20)],
  ["maxTypeSize", 10, "limit-content-model", CHAINS["doubling groups"]!(4)],
  ["maxTypeSize", 10, "limit-union-size", CHAINS["doubling unions"]!(4)],
  ["maxRestrictionStates", 10, "limit-restriction-states", RESTRICTION],
  ["maxExpressionDepth", 10, "limit-xpath-depth", withTest(nested(20, "1"))],
  ["maxExpressionDepth", 10, "limit-pattern-nesting", withPattern(nested(20, "a"))],
  ["maxPatternSize", 10, "limit-pattern-size", withPattern("a(bc){0,20}")],
])("%s of %i gives %s, which names it", async (option, value, code, body) => {
  expect(await schemaFaults(body)).toEqual([]);
  expect(await schemaFaults(body, { [option]: value })).toMatchObject([
    { code, message: expect.stringContaining(option) },
  ]);
});

test("maxSchemaEntityExpansion bounds the entities of a schema document", async () => {
  const content = `<!DOCTYPE xs:schema [<!ENTITY e "     ">]>${schemaDocument("&e;&e;")}`;
  const faults = (maxSchemaEntityExpansion: number) =>
    diagnosticsOf(
      compile({ schemas: [{ uri: "file:///a.xsd", content }], maxSchemaEntityExpansion }),
    );
  expect(await faults(10)).toEqual([]);
  expect(await faults(9)).toMatchObject([
    {
      code: "limit-entity-expansion",
      message: expect.stringContaining("maxSchemaEntityExpansion"),
    },
  ]);
});

test.each([
  ["maxSchemaDepth", CHAINS["simple restrictions"]!(600)],
  ["maxExpressionDepth", withTest(nested(210, "1"))],
  ["maxExpressionDepth", withPattern(nested(300, "a"))],
])("Infinity lifts %s", async (option, body) => {
  expect(await schemaFaults(body)).toHaveLength(1);
  expect((await loadSchema(body, { [option]: Infinity })).validate("<r/>").errors).toEqual([]);
});

test("with a depth lifted, the end of the stack is a diagnostic too", async () => {
  const faults = await schemaFaults(withTest(nested(100_000, "1")), {
    maxExpressionDepth: Infinity,
  });
  expect(faults).toMatchObject([{ code: "limit-stack", uri: "file:///schemas/main.xsd" }]);
});

test.each([0, -1, 1.5, NaN, "5"])("%s is no limit", async (value) => {
  await expect(compileSchema("", { maxTypeSize: value as number })).rejects.toThrow(OptionError);
});

test("no schemas are a mistake", async () => {
  await expect(compile({ schemas: [] })).rejects.toThrow(/at least one schema/);
});

test("a limit is a flag and a configuration key, and the flag wins", async () => {
  const cwd = temporaryFolder({
    "a.xsd": schemaDocument(withPattern("a(bc){0,20}")),
    "xsdc.config.json":
      '{ "maxPatternSize": 10, "modules": [{ "schemas": ["a.xsd"], "out": "a" }] }',
  });
  const [limited, lifted, wrong] = await Promise.all([
    runCli(["generate"], { cwd }),
    runCli(["check", "--max-pattern-size", "Infinity"], { cwd }),
    runCli(["check", "--max-pattern-size", "many"], { cwd }),
  ]);
  expect([limited.status, lifted.status, wrong.status]).toEqual([2, 0, 3]);
  expect(limited.stdout + limited.stderr).toContain("--max-pattern-size");
  expect(wrong.stderr).toContain("--max-pattern-size takes a positive whole number");
});

test.each(["include", "redefine", "override"] as const)(
  "a chain by xs:%s has no limit",
  async (element) => {
    const documents = documentChain(element, 1000);
    const resolve = ({ location }: { location?: string | undefined }) =>
      documents[parseInt(location!)];
    const module = await load(await compile({ schemas: [documents[0]!], resolve }));
    expect(module.validate("<r/>").errors).toEqual([]);
  },
);
