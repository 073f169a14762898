import { describe, expect, test } from "vitest";
import { errorCodes, loadSchema, schemaFaults } from "./support/schemas.js";
import { rootWith } from "./support/serialization.js";

const restricted = (base: string, facet: string, value: string) =>
  `<xs:simpleType name="T"><xs:restriction base="${base}"><xs:${facet} value="${value}"/></xs:restriction></xs:simpleType>`;
const sequence = (particles: string) => rootWith(`<xs:sequence>${particles}</xs:sequence>`);
const extendedAll = (group: string) =>
  `<xs:complexType name="B"><xs:all><xs:element name="a"/></xs:all></xs:complexType>` +
  rootWith(`<xs:complexContent><xs:extension base="B">
    <xs:${group}><xs:element name="b"/></xs:${group}>
  </xs:extension></xs:complexContent>`);

describe("under XSD 1.0", () => {
  const messages = async (body: string) =>
    (await schemaFaults(body, { xsdVersion: "1.0" })).map(({ message }) => message);

  test.each([
    ["year zero", restricted("xs:date", "minInclusive", "0000-01-01")],
    ["+INF", restricted("xs:float", "enumeration", "+INF")],
    ["+INF as a default", `<xs:element name="r" type="xs:double" default="+INF"/>`],
    ["any string as a URI", restricted("xs:anyURI", "enumeration", "%%")],
    ["an unknown block", restricted("xs:string", "pattern", "\\p{IsFuture}")],
    ["a hyphen inside a class", restricted("xs:string", "pattern", "[a-c-x]")],
    ["an ID with a default", rootWith(`<xs:attribute name="a" type="xs:ID" default="x"/>`)],
    [
      "two IDs",
      rootWith(`<xs:attribute name="a" type="xs:ID"/><xs:attribute name="b" type="xs:ID"/>`),
    ],
    [
      "a circular attribute group",
      `<xs:attributeGroup name="g"><xs:attributeGroup ref="g"/></xs:attributeGroup>`,
    ],
    ["an element against a wildcard", sequence(`<xs:element name="a" minOccurs="0"/><xs:any/>`)],
    ["an extended all group", extendedAll("all")],
  ])("%s names the flag", async (_, body) => {
    expect(await messages(body)).toEqual([expect.stringContaining("--xsd-version 1.1")]);
    expect(await schemaFaults(body)).toEqual([]);
  });

  test.each([
    restricted("xs:date", "minInclusive", "0000-13-01"),
    restricted("xs:string", "pattern", "\\p{IsFuture}("),
    sequence(`<xs:any minOccurs="0"/><xs:any/>`),
    extendedAll("sequence"),
  ])("a fault in both versions does not: %s", async (body) => {
    expect(await messages(body)).toEqual([expect.not.stringContaining("--xsd-version")]);
  });
});

test.each(["any", "anyAttribute"])("notNamespace of xs:%s cannot be empty", async (name) => {
  const wildcard = `<xs:${name} notNamespace=" "/>`;
  const faults = await schemaFaults(name === "any" ? sequence(wildcard) : rootWith(wildcard));
  expect(faults.map(({ code }) => code)).toEqual(["s4s-att-invalid-value"]);
});

test.each([
  [`facetAvailable="xs:assertion"`, ["1.1"]],
  [`facetAvailable="xs:assert"`, []],
  [`typeAvailable="xs:error"`, ["1.1"]],
  [`typeUnavailable="xs:error xs:int"`, ["1.0"]],
  [`minVersion="1.10"`, ["1.1"]],
  [`minVersion="1.10000000000000000001"`, []],
])("vc:%s keeps a declaration under %j", async (condition, versions) => {
  const body = rootWith(`<xs:attribute name="a" vc:${condition}/>`);
  const attributes = `xmlns:vc="http://www.w3.org/2007/XMLSchema-versioning"`;
  const kept = [];
  for (const xsdVersion of ["1.0", "1.1"] as const) {
    const module = await loadSchema(body, { attributes, xsdVersion });
    if (module.validate(`<r a=""/>`).valid) kept.push(xsdVersion);
  }
  expect(kept).toEqual(versions);
});

describe("what a wildcard takes keeps to the locally declared type", () => {
  test("after an alternative is selected", async () => {
    const module = await loadSchema(`
      <xs:element name="a"><xs:alternative test="@k" type="Marked"/><xs:alternative type="xs:short"/></xs:element>
      <xs:complexType name="Marked" mixed="true"><xs:attribute name="k"/></xs:complexType>
      <xs:complexType name="A"><xs:sequence><xs:element name="a" type="xs:int" minOccurs="0"/></xs:sequence></xs:complexType>
      <xs:complexType name="B"><xs:complexContent><xs:restriction base="A"/></xs:complexContent></xs:complexType>
      ${rootWith(`<xs:complexContent><xs:extension base="B"><xs:sequence><xs:any/></xs:sequence></xs:extension></xs:complexContent>`)}`);
    expect(errorCodes(module, "<r><a>1</a></r>")).toEqual([]);
    expect(errorCodes(module, `<r><a k="">1</a></r>`)).toEqual(["cvc-complex-type"]);
  });

  test.each([
    ["", []],
    ["extension", ["cvc-complex-type"]],
  ])('with block="%s" on that type', async (block, codes) => {
    const module = await loadSchema(`
      <xs:complexType name="B" block="${block}"/>
      <xs:element name="a"><xs:complexType><xs:complexContent><xs:extension base="B"/></xs:complexContent></xs:complexType></xs:element>
      ${sequence(`<xs:element name="a" type="B"/><xs:any/>`)}`);
    expect(errorCodes(module, "<r><a/><a/></r>")).toEqual(codes);
  });
});
