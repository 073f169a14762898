import { describe, expect, test } from "vitest";
import { elementNames } from "./support/schema-files.js";
import { compileSchema, schemaFaults } from "./support/schemas.js";

const type = (content: string) => `<xs:complexType name="T">${content}</xs:complexType>`;
const sequence = (content: string) => type(`<xs:sequence>${content}</xs:sequence>`);
const facets = (content: string) =>
  `<xs:simpleType name="T"><xs:restriction base="xs:string">${content}</xs:restriction></xs:simpleType>`;
const EXTENSION = '<xs:complexContent><xs:extension base="xs:anyType"/></xs:complexContent>';

const FAULTS = {
  "s4s-att-not-allowed": [
    '<xs:element name="e" minOccurs="0"/>',
    '<xs:element name="e" xs:type="xs:int"/>',
    '<xs:element name="e" constructor=""/>',
    '<xs:attribute name="a" use="required"/>',
    '<xs:element name="e"><xs:complexType name="T"/></xs:element>',
    '<xs:group name="g"><xs:sequence maxOccurs="2"/></xs:group>',
    facets('<xs:enumeration value="a" fixed="true"/>'),
  ],
  "s4s-att-must-appear": ["<xs:element/>", "<xs:include/>", sequence("<xs:group/>")],
  "s4s-att-invalid-value": [
    '<xs:element name="a b"/>',
    '<xs:element name="e" nillable="yes"/>',
    '<xs:element name="e" block="#all extension"/>',
    '<xs:element name="e" type="xs:"/>',
    '<xs:import namespace=""/>',
    '<xs:annotation><xs:documentation xml:lang="en_US"/></xs:annotation>',
    '<xs:annotation><xs:documentation xml:lang=""/></xs:annotation>',
    sequence('<xs:element name="1"/>'),
    sequence('<xs:any maxOccurs="-1"/>'),
    sequence('<xs:any namespace="##other ##local"/>'),
    facets('<xs:length value="1.0"/>'),
  ],
  "s4s-elt-must-match": [
    '<element name="e"/>',
    '<xs:group name="g"/>',
    '<xs:simpleType name="T"/>',
    type("<xs:annotation/><xs:annotation/>"),
    type('<xs:attribute name="a"/><xs:sequence/>'),
    type(`${EXTENSION}<xs:attribute name="a"/>`),
    sequence("<xs:all/>"),
    '<xs:element name="e"><xs:key name="k"><xs:field xpath="."/></xs:key></xs:element>',
    `${type("")}<xs:import namespace="urn:b"/>`,
  ],
  "s4s-elt-character": [type("text"), type("&#xA0;")],
  "src-qname": ['<xs:element name="e" type="p:T"/>'],
  "cvc-id": ['<xs:element name="a" id="x"/><xs:element name="b" id=" x"/>'],
};

describe.each(Object.entries(FAULTS))("%s", (code, bodies) => {
  test.each(bodies)("%s", async (body) => {
    expect(await schemaFaults(body)).toMatchObject([{ code }]);
  });
});

test.each([
  '<xs:element name=" e " type="\txs:int " nillable=" 1" block="" xmlns:p="urn:p" p:any="x"/>',
  `<xs:annotation/>${type("")}<xs:annotation><xs:appinfo>a<b c="d"/></xs:appinfo></xs:annotation>`,
  sequence('<xs:any minOccurs="-0" maxOccurs="+01" namespace="##local urn:a"/>'),
])("%s is allowed", async (body) => {
  expect(await schemaFaults(body)).toEqual([]);
});

test("a message says what would be right", async () => {
  const [fault] = await schemaFaults(sequence('<xs:attribute name="a"/>'));
  expect(fault!.message).toBe(
    '"xs:attribute" is not allowed in "sequence"; ' +
      'expected "annotation", "element", "group", "choice", "sequence" or "any"',
  );
});

test("every fault is reported, also below an element that has one", async () => {
  const body = '<xs:complexType>\n<xs:sequence max="1">\n<xs:bad/></xs:sequence></xs:complexType>';
  expect((await schemaFaults(body)).map(({ line }) => line)).toEqual([1, 2, 3]);
});

describe.each([
  type('<xs:assert test="true()"/>'),
  type("<xs:all><xs:any/></xs:all>"),
  type('<xs:all><xs:element name="e" maxOccurs="2"/></xs:all>'),
  sequence('<xs:any notNamespace="urn:a"/>'),
  '<xs:override schemaLocation="b.xsd"/>',
  '<xs:element name="e"><xs:key ref="k"/></xs:element>',
])("the XSD 1.1 construct in %s", (body) => {
  test("names the flag under 1.0", async () => {
    expect(await schemaFaults(body, { xsdVersion: "1.0" })).toMatchObject([
      { message: expect.stringContaining("--xsd-version") },
    ]);
  });
});

describe("conditional inclusion", () => {
  const attributes = 'xmlns:vc="http://www.w3.org/2007/XMLSchema-versioning"';
  const body = `
    <xs:element name="old" vc:maxVersion="1.1"/>
    <xs:element name="new" vc:minVersion="1.1"/>
    <xs:element name="typed" vc:typeAvailable="xs:int" vc:facetUnavailable="xs:pattern xs:other"/>
    <xs:future vc:typeAvailable="xs:int xs:other"/>`;

  test.each([
    ["1.0", ["{}old", "{}typed"]],
    ["1.1", ["{}new", "{}typed"]],
  ] as const)("under %s", async (xsdVersion, names) => {
    expect(await elementNames(compileSchema(body, { attributes, xsdVersion }))).toEqual(names);
  });

  test("empties a document that is excluded", async () => {
    const excluded = { attributes: `${attributes} vc:minVersion="2"` };
    expect(await elementNames(compileSchema(body, excluded))).toEqual([]);
  });

  test("a version must be a decimal", async () => {
    const faults = await schemaFaults('<xs:element name="e" vc:minVersion="1.1.1"/>', {
      attributes,
    });
    expect(faults).toMatchObject([{ code: "src-cip" }]);
  });
});
