import { describe, expect, test } from "vitest";
import {
  errorCodes,
  loadSchema,
  schemaDocument,
  type SchemaOptions,
  schemaFaults,
} from "./support/schemas.js";

const codes = async (body: string, options?: SchemaOptions) =>
  (await schemaFaults(body, options)).map(({ code }) => code);
const holding = (name: string, particles: string, rest = "", constraints = "") =>
  `<xs:element name="${name}"><xs:complexType><xs:sequence>${particles}</xs:sequence>${rest}</xs:complexType>${constraints}</xs:element>`;

describe("default attributes", () => {
  const attributes = 'defaultAttributes="common"';

  test("join every complex type that does not decline them", async () => {
    const module = await loadSchema(
      `<xs:attributeGroup name="common"><xs:attribute name="n" type="xs:int"/></xs:attributeGroup>
      <xs:element name="a"><xs:complexType/></xs:element>
      <xs:element name="b"><xs:complexType defaultAttributesApply="false"/></xs:element>`,
      { attributes },
    );
    expect(module.parse('<a n="1"/>')).toEqual({ name: "a", value: { n: 1 } });
    expect(errorCodes(module, '<b n="1"/>')).toEqual(["cvc-complex-type"]);
  });

  test("are reported once if they do not exist", async () => {
    expect(await codes("", { attributes })).toEqual(["src-resolve"]);
    expect(await codes(holding("a", "") + holding("b", ""), { attributes })).toEqual([
      "src-resolve",
    ]);
  });
});

describe("substitution groups", () => {
  const heads = '<xs:element name="a" type="xs:int"/><xs:element name="b" type="xs:decimal"/>';

  test("a member stands in for each head, with the type of the first", async () => {
    const module = await loadSchema(
      `${heads}<xs:element name="m" substitutionGroup="a b"/>${holding("r", '<xs:element ref="a"/><xs:element ref="b"/>')}`,
    );
    const root = module.parse("<r><m>1</m><m>2</m></r>");
    expect(root.value).toEqual({ a: { name: "m", value: 1 }, b: { name: "m", value: 2 } });
    expect(module.parse(module.serialize(root))).toEqual(root);
    expect(await codes(`${heads}<xs:element name="m" substitutionGroup="b a"/>`)).toEqual([
      "e-props-correct",
    ]);
  });

  test.each([
    ["cos-nonambig", '<xs:element ref="a" minOccurs="0"/><xs:element name="m" type="xs:int"/>'],
    ["cos-nonambig", '<xs:element ref="a" minOccurs="0"/><xs:element ref="m"/>'],
    ["cos-element-consistent", '<xs:element ref="a"/><xs:element name="m" type="xs:date"/>'],
  ])("an abstract member counts for %s in XSD 1.1 alone", async (code, particles) => {
    const body = `${heads}<xs:element name="m" substitutionGroup="a" abstract="true"/>${holding("r", particles)}`;
    expect(await codes(body)).toEqual([code]);
    expect(await codes(body, { xsdVersion: "1.0" })).toEqual([]);
  });
});

describe("a local target namespace", () => {
  const local = '<xs:element name="x" targetNamespace="urn:b"/>';
  const derived = (method: string, base: string) => `
    <xs:complexType name="Open"><xs:sequence><xs:any processContents="lax"/></xs:sequence></xs:complexType>
    <xs:element name="r"><xs:complexType><xs:complexContent>
      <xs:${method} base="${base}"><xs:sequence>${local}</xs:sequence></xs:${method}>
    </xs:complexContent></xs:complexType></xs:element>`;

  test("lets a restriction name what another namespace declares", async () => {
    const module = await loadSchema(derived("restriction", "Open"));
    expect(module.validate('<r><x xmlns="urn:b"/></r>').valid).toBe(true);
    expect(module.validate("<r><x/></r>").valid).toBe(false);
  });

  test("is the document's own anywhere else, and excludes a form", async () => {
    const own = { attributes: 'targetNamespace="urn:b"' };
    expect(await codes(holding("r", local), own)).toEqual([]);
    expect(await codes(holding("r", local.replace("/>", ' form="qualified"/>')), own)).toEqual([
      "src-element",
    ]);
    expect(await codes(derived("extension", "Open"))).toEqual(["src-element"]);
    expect(await codes(derived("restriction", "xs:anyType"))).toEqual(["src-element"]);
  });
});

describe("identity constraints", () => {
  const items = '<xs:element name="i" type="xs:int" maxOccurs="9"/>';
  const key = '<xs:key name="k"><xs:selector xpath="i"/><xs:field xpath="."/></xs:key>';
  const reusing = (reference: string) =>
    holding("b", items, "", reference) + holding("a", items, "", key);

  test("apply where they are referred to", async () => {
    const module = await loadSchema(reusing('<xs:key ref="k"/>'));
    expect(errorCodes(module, "<b><i>1</i><i>2</i></b>")).toEqual([]);
    expect(errorCodes(module, "<b><i>1</i><i>01</i></b>")).toEqual(["cvc-identity-constraint"]);
  });

  test.each([
    ['<xs:unique ref="k"/>', "src-identity-constraint"],
    ['<xs:key ref="other"/>', "src-resolve"],
    ['<xs:key ref="k" name="n"/>', "s4s-att-not-allowed"],
    ['<xs:key ref="k"><xs:selector xpath="i"/></xs:key>', "s4s-elt-must-match"],
  ])("%s is refused", async (reference, code) => {
    expect(await codes(reusing(reference))).toEqual([code]);
  });

  test("read unprefixed elements in the default namespace for XPath", async () => {
    const module = await loadSchema(holding("a", items, "", key), {
      attributes:
        'targetNamespace="urn:a" elementFormDefault="qualified" xpathDefaultNamespace="##targetNamespace"',
    });
    expect(errorCodes(module, '<a xmlns="urn:a"><i>1</i><i>1</i></a>')).toEqual([
      "cvc-identity-constraint",
    ]);
  });
});

describe("IDs and entities", async () => {
  const module = await loadSchema(`<xs:element name="id" type="xs:ID"/>
    ${holding(
      "e",
      '<xs:element ref="id" minOccurs="0"/><xs:element ref="e" minOccurs="0"/>',
      '<xs:attribute name="a" type="xs:ID"/><xs:attribute name="b" type="xs:ID"/>',
    )}
    ${holding("picture", "", '<xs:attribute name="source" type="xs:ENTITY" default="logo"/>')}`);

  test.each([
    ['<e a="x" b="x"><id>x</id></e>', []],
    ['<e a="x"><e b="x"/></e>', ["cvc-id"]],
    ["<e><id>x</id><e><id>x</id></e></e>", ["cvc-id"]],
    ["<id>x</id>", ["cvc-id"]],
    ["<picture/>", ["cvc-simple-type"]],
    ['<!DOCTYPE picture [<!ENTITY logo SYSTEM "logo.png" NDATA png>]><picture/>', []],
  ])("%s", (xml, expected) => {
    expect(errorCodes(module, xml)).toEqual(expected);
  });
});

test.each(["1.0", "1.1"] as const)(
  "XSD %s imports a schema written like the schema for schemas",
  async (xsdVersion) => {
    const XSD = "http://www.w3.org/2001/XMLSchema";
    const content = `<!DOCTYPE xs:schema SYSTEM "XMLSchema.dtd" [<!ATTLIST xs:element id ID #IMPLIED>]>${schemaDocument(
      `<xs:simpleType name="decimal"><xs:restriction base="xs:anySimpleType"/></xs:simpleType>
    <xs:complexType name="wide"/>
    <xs:complexType name="narrow"><xs:complexContent><xs:restriction base="xs:wide"/></xs:complexContent></xs:complexType>
    <xs:complexType name="outer"><xs:sequence><xs:element name="part" type="xs:wide"/></xs:sequence></xs:complexType>
    <xs:complexType name="inner"><xs:complexContent><xs:restriction base="xs:outer">
      <xs:sequence><xs:element name="part" type="xs:narrow"/></xs:sequence>
    </xs:restriction></xs:complexContent></xs:complexType>`,
      `targetNamespace="${XSD}" blockDefault="#all"`,
    )}`;
    const module = await loadSchema(
      `<xs:import namespace="${XSD}"/><xs:element name="e" type="xs:decimal"/><xs:element name="f" type="xs:inner"/>`,
      {
        xsdVersion,
        resolve: () => ({ uri: "XMLSchema.xsd", content }),
      },
    );
    expect(errorCodes(module, "<e>x</e>")).toEqual(["cvc-datatype-valid"]);
    expect(errorCodes(module, "<f><part/></f>")).toEqual([]);
  },
);
