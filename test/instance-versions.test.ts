import { describe, expect, test } from "vitest";
import { errorCodes, loadSchema } from "./support/schemas.js";

const PREFIXES =
  'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:a="urn:a"';
const declared = (xml: string) => xml.replace(/^<\w+/, `$& ${PREFIXES}`);

const body = `
  <xs:attribute name="id" type="xs:ID"/>
  <xs:attribute name="key" type="xs:ID"/>
  <xs:element name="any"/>
  <xs:element name="word" default="w"/>
  <xs:element name="set">
    <xs:unique name="distinct"><xs:selector xpath="*"/><xs:field xpath="."/></xs:unique>
  </xs:element>
  <xs:complexType name="Children">
    <xs:sequence><xs:element name="x" minOccurs="0"/></xs:sequence>
  </xs:complexType>
  <xs:element name="one" type="xs:decimal" fixed="1.0"/>
  <xs:element name="two" type="xs:decimal" default="2"/>
  ${["strict", "skip"]
    .map(
      (mode) => `<xs:element name="${mode}"><xs:complexType>
        <xs:sequence><xs:any processContents="${mode}"/></xs:sequence>
      </xs:complexType></xs:element>`,
    )
    .join("")}`;
const modules = [await loadSchema(body, { xsdVersion: "1.0" }), await loadSchema(body)];

/** A document, its errors in XSD 1.0, and its errors in XSD 1.1. */
function check(cases: [string, string[], string[]][]) {
  test.each(cases)("%s", (xml, ...codes) => {
    expect(modules.map((module) => errorCodes(module, declared(xml)))).toEqual(codes);
  });
}

describe("location hints", () => {
  const hint = (value: string) => `xsi:schemaLocation="${value}"`;
  const bare = (value: string) => `xsi:noNamespaceSchemaLocation="${value}"`;
  const LATE = ["schema-loc"];
  check([
    [`<any><a:x a:y="" ${hint("urn:a a.xsd")}/></any>`, [], []],
    [`<any><a:x/><x ${hint("urn:b b.xsd urn:a a.xsd")}/></any>`, LATE, []],
    [`<any a:y=""><x ${hint("urn:a a.xsd")}/></any>`, LATE, []],
    [`<any><a:x ${hint("urn:a a.xsd")}/><a:x ${hint("urn:a b.xsd")}/></any>`, LATE, []],
    [`<any ${hint("urn:b b urn:a a")}><a:x/><a:x ${hint(" urn:a  a")}/></any>`, [], []],
    [`<any ${bare("a")}><x ${bare("a")}/><x ${bare(" a ")}/></any>`, [], []],
    [`<any ${bare("a")}><x ${bare("b")}/></any>`, LATE, []],
    [`<skip><x ${bare("a")}/></skip>`, LATE, []],
    [`<any ${hint("urn:a")}/>`, [], []],
    [`<any ${hint("urn:a %zz")}/>`, ["cvc-datatype-valid"], []],
    [`<any ${bare("a#b#c")}/>`, ["cvc-datatype-valid"], []],
    [`<skip><x ${bare("a#b#c")}/></skip>`, [], []],
  ]);

  test("an element with nothing but text uses its namespace too", async () => {
    const module = await loadSchema(
      `<xs:element name="r"><xs:complexType><xs:sequence>
         <xs:element name="x" type="xs:int"/><xs:element name="y" form="qualified"/>
       </xs:sequence></xs:complexType></xs:element>`,
      { xsdVersion: "1.0", attributes: 'targetNamespace="urn:a"' },
    );
    const xml = `<a:r ${PREFIXES}><x>1</x><a:y ${bare("a")}/></a:r>`;
    // The scanner's shortcut for such an element applies once its type has been used.
    expect([errorCodes(module, xml), errorCodes(module, xml)]).toEqual([LATE, LATE]);
  });
});

describe("xsi:type and xsi:nil without a declaration", () => {
  check([
    ['<any><x xsi:type="a:unknown"/></any>', ["cvc-elt"], ["cvc-elt"]],
    ['<any><x xsi:type="a:unknown"><one>2</one></x></any>', ["cvc-elt"], ["cvc-elt"]],
    ['<any><x xsi:type="b:unknown"/></any>', ["cvc-elt"], ["cvc-elt"]],
    ['<any><x xsi:type="1"/></any>', ["cvc-elt"], ["cvc-elt"]],
    ['<any><x xsi:nil="yes"/></any>', ["cvc-elt"], ["cvc-elt"]],
    ['<any><any xsi:type="a:unknown"/></any>', ["cvc-elt"], ["cvc-elt"]],
    ['<strict><x xsi:type="a:unknown"/></strict>', ["cvc-elt"], ["cvc-elt"]],
    ['<x xsi:type="a:unknown"/>', ["cvc-elt"], ["cvc-elt"]],
  ]);

  test("a root may name a built-in type that the schema does not use", async () => {
    const module = await loadSchema('<xs:element name="a" type="xs:int"/>');
    const codes = (day: string) => errorCodes(module, declared(`<x xsi:type="xs:gDay">${day}</x>`));
    expect([codes("---31"), codes("---32")]).toEqual([[], ["cvc-datatype-valid"]]);
  });
});

describe("a list of one item, and that item", () => {
  check([
    [
      '<set><x xsi:type="xs:NMTOKENS">a</x><x xsi:type="xs:NMTOKEN">a</x></set>',
      [],
      ["cvc-identity-constraint"],
    ],
  ]);
});

describe("IDs that a wildcard admits", () => {
  check([['<any id="a" key="b"/>', ["cvc-complex-type"], []]]);
});

describe("default and fixed values under xsi:type", () => {
  check([
    ['<one xsi:type="xs:int">1</one>', [], []],
    ['<one xsi:type="xs:int">2</one>', ["cvc-elt"], ["cvc-elt"]],
    ['<word xsi:type="Children"/>', ["cvc-elt"], ["cvc-elt"]],
    ['<word xsi:type="Children"> </word>', [], []],
    ['<word xsi:type="Children"> <x/> </word>', [], []],
    ['<word xsi:type="Children">w</word>', ["cvc-complex-type"], ["cvc-complex-type"]],
    ['<two xsi:type="xs:int"/>', ["cvc-datatype-valid"], []],
  ]);

  test.each([
    ["boolean", "1", "true"],
    ["decimal", "+01.50", "1.5"],
    ["int", "-007", "-7"],
    ["float", "0.1", "1.0E-1"],
    ["double", "-1250", "-1.25E3"],
    ["double", "-0", "0.0E0"],
    ["hexBinary", "0f", "0F"],
    ["base64Binary", "AA ==", "AA=="],
    ["time", "23:30:00.50-01:00", "00:30:00.5Z"],
    ["dateTime", "12345-12-31T24:00:00", "12346-01-01T00:00:00"],
    ["dateTime", "0001-01-01T00:00:00+01:00", "-0001-12-31T23:00:00Z"],
    ["date", "2002-10-10+13:00", "2002-10-09-11:00"],
    ["date", "2002-10-10-12:00", "2002-10-11+12:00"],
  ])("XSD 1.0 supplies the %s %s as %s", async (type, value, canonical) => {
    const module = await loadSchema(
      `<xs:element name="e" type="xs:${type}" default="${value}"/>
       <xs:simpleType name="Never">
         <xs:restriction base="xs:${type}"><xs:pattern value="x"/></xs:restriction>
       </xs:simpleType>`,
      { xsdVersion: "1.0" },
    );
    const { errors } = module.validate(declared('<e xsi:type="Never"/>'));
    expect(errors.map(({ found }) => found)).toEqual([canonical]);
  });
});
