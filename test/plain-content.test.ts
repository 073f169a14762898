import { expect, it } from "vitest";
import { compile, load } from "xsdc";
import { errorCodes, loadSchema } from "./support/schemas.js";

const module = await loadSchema(`
  <xs:simpleType name="Short">
    <xs:restriction base="xs:string"><xs:maxLength value="3"/></xs:restriction>
  </xs:simpleType>
  <xs:element name="text"><xs:complexType mixed="true"/></xs:element>
  <xs:element name="list">
    <xs:complexType>
      <xs:choice maxOccurs="unbounded">
        <xs:element name="short" type="Short"/>
        <xs:element name="item">
          <xs:complexType>
            <xs:sequence><xs:element name="short" type="Short" minOccurs="0"/></xs:sequence>
            <xs:attribute name="n" type="xs:int" use="required"/>
            <xs:attribute name="s" type="Short"/>
            <xs:attribute name="f" type="xs:int" fixed="1"/>
          </xs:complexType>
        </xs:element>
      </xs:choice>
    </xs:complexType>
  </xs:element>`);

// An element can take a shortcut only once its type has been used, so each case comes second.
it.each([
  [`<item s='a"b' n="1" f="01" />`, []],
  ['<item n="1" s="&lt;é&amp;"><short>&gt;&quot;&apos;</short></item >', []],
  ['<item n="1" s="a&lt;bc"/>', ["cvc-maxLength-valid"]],
  ["<short>a&lt;bc</short>", ["cvc-maxLength-valid"]],
  ["<short>a&lt;b&#99;</short>", ["cvc-maxLength-valid"]],
  ["<short>&ampx;</short>", ["xml-entity-declared"]],
  ['<item n="1" f="2"/>', ["cvc-au"]],
  ['<item s="a"/>', ["cvc-complex-type"]],
  ['<item n="1" s="a" n="1"/>', ["xml-unique-attribute"]],
  ['<item n="1"s="a"/>', ["xml-syntax"]],
  ['<item n="1" s="<"/>', ["xml-syntax"]],
  ['<item n="1"></iten>', ["xml-element-type-match"]],
  ["<short>a</shore>", ["xml-element-type-match"]],
  ["<short>]]></short>", ["xml-syntax"]],
])("a repeated element %s gives %j", (xml, codes) => {
  const first = '<item n="1"><short>a</short></item><short>a</short>';
  expect(errorCodes(module, `<list>${first}${xml}</list>`)).toEqual(codes);
});

it("takes as text the UTF-8 that TextDecoder takes, wherever it falls in a word", () => {
  const decoder = new TextDecoder("utf-8");
  const leads = [0x80, 0xc1, 0xc2, 0xdf, 0xe0, 0xe1, 0xed, 0xee, 0xef, 0xf0, 0xf4, 0xf5];
  const tails = [[], [0x80], [0xbe], [0x80, 0x80]];
  for (const lead of leads)
    for (const second of [0x41, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc2])
      for (const tail of tails)
        for (const before of ["", "a", "é", "€"]) {
          const sequence = Uint8Array.of(lead, second, ...tail);
          const xml = Buffer.concat([
            Buffer.from(`<text>${before}`),
            sequence,
            Buffer.from("</text>"),
          ]);
          const valid = !/[\ufffd\ufffe]/.test(decoder.decode(sequence));
          expect(module.validate(xml).valid, xml.toString("hex")).toBe(valid);
        }
});

it("holds no plain string just because an undeclared element came before it", async () => {
  const keyed = await loadSchema(`
    <xs:element name="r">
      <xs:complexType>
        <xs:sequence>
          <xs:any processContents="lax" maxOccurs="2" namespace="urn:o"/>
          <xs:element name="s" type="xs:string"/>
        </xs:sequence>
      </xs:complexType>
      <xs:unique name="u"><xs:selector xpath=".//k"/><xs:field xpath="@a"/></xs:unique>
    </xs:element>
    <xs:attribute name="a" type="xs:int"/>`);
  const codes = (second: number) => {
    const open = `<o:w xmlns:o="urn:o"><k a="1"/><k a="${second}"/></o:w>`;
    const xml = `<r>${open}<s>${"x".repeat(50)}</s></r>`;
    return keyed.validate(xml, { maxValueLength: 10 }).errors.map(({ code }) => code);
  };
  expect(codes(2)).toEqual([]);
  expect(codes(1)).toEqual(["cvc-identity-constraint"]);
});

const names = ["p", "pa", "p1", "part", "partial", "é", ...Array.from("abcdefgh", (c) => `${c}x`)];
const uses = Array.from({ length: 40 }, (_, n) => `<xs:attribute name="a${n}" type="xs:int"/>`);
const wide = await load(
  await compile({
    schemas: [
      {
        uri: "wide.xsd",
        content: `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:t"
          elementFormDefault="qualified">
          <xs:element name="r"><xs:complexType><xs:choice maxOccurs="unbounded">
            ${names
              .toReversed()
              .map(
                (name, n) =>
                  `<xs:element name="${name}" type="xs:int" ${n % 2 ? "" : 'form="unqualified"'}/>`,
              )
              .join("")}
            <xs:element name="uses"><xs:complexType>${uses.join("")}
              <xs:attribute name="q" type="xs:int" form="qualified"/></xs:complexType></xs:element>
            <xs:element name="all"><xs:complexType><xs:all>
              <xs:element name="m"/><xs:element name="n"/></xs:all></xs:complexType></xs:element>
          </xs:choice></xs:complexType></xs:element></xs:schema>`,
      },
    ],
  }),
);

it.each([
  ["<t:p>1</t:p><pa>1</pa><t:p1>1</t:p1><part>1</part><t:partial>1</t:partial><é>1</é>", []],
  ["<p>1</p>", ["cvc-complex-type"]],
  ["<t:pa>1</t:pa>", ["cvc-complex-type"]],
  ["<t:parti>1</t:parti>", ["cvc-complex-type"]],
  ["<u:p>1</u:p>", ["xml-prefix-declared"]],
  ["<t:p>x</t:p>", ["cvc-datatype-valid"]],
  ['<t:uses a35="1" a5="1" a0="1" t:q="1"/>', []],
  ['<t:uses a35="1" a5="1" a35="1"/>', ["xml-unique-attribute"]],
  ['<t:uses a39="x"/>', ["cvc-datatype-valid"]],
  ['<t:uses t:a1="1"/>', ["cvc-complex-type"]],
  ['<uses xmlns="urn:t" q="1"/>', ["cvc-complex-type"]],
  ["<t:all><t:n/><t:m/></t:all>", []],
  ["<t:all><t:n/></t:all>", ["cvc-complex-type"]],
])("among many names, %s gives %j", (xml, codes) => {
  const first = "<t:p>1</t:p><t:uses/><t:all><t:m/><t:n/></t:all>";
  expect(errorCodes(wide, `<t:r xmlns:t="urn:t">${first}${xml}</t:r>`)).toEqual(codes);
});

it("does not give an attribute the default namespace", () => {
  const xml = '<r xmlns="urn:t"><uses/><uses q="1"/></r>';
  expect(errorCodes(wide, xml)).toEqual(["cvc-complex-type"]);
});

it("finds each of hundreds of names that start alike", async () => {
  const alike = Array.from({ length: 200 }, (_, n) => `name${n}`);
  const declare = (kind: string) =>
    alike.map((name) => `<xs:${kind} name="${name}" type="xs:int"/>`).join("");
  const many = await loadSchema(`
    <xs:element name="r"><xs:complexType>
      <xs:choice minOccurs="0" maxOccurs="unbounded">${declare("element")}</xs:choice>
      ${declare("attribute")}<xs:attribute name="name" type="xs:int"/>
    </xs:complexType></xs:element>`);
  const written = alike.map((name, n) => `${name}="${n}"`).toReversed();
  const { value } = many.parse(`<r ${written.join(" ")}/>`);
  expect(Object.entries(value as object)).toEqual(alike.map((name, n) => [name, n]));
  const children = alike.map((name) => `<${name}>1</${name}>`).join("");
  expect(errorCodes(many, `<r name="1">${children}</r>`)).toEqual([]);
  expect(errorCodes(many, '<r name199="x"/>')).toEqual(["cvc-datatype-valid"]);
  expect(errorCodes(many, '<r name200="1"/>')).toEqual(["cvc-complex-type"]);
  expect(errorCodes(many, '<r xml:name199="1"/>')).toEqual(["cvc-complex-type"]);
  expect(errorCodes(many, '<r name199="1" name199="1"/>')).toEqual(["xml-unique-attribute"]);
});
