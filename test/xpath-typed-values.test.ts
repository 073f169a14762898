import { expect, test } from "vitest";
import { compile, load } from "../src/index.js";

const DECLARATIONS = `
  <xs:simpleType name="size">
    <xs:restriction base="xs:integer"><xs:maxInclusive value="9"/></xs:restriction>
  </xs:simpleType>
  <xs:simpleType name="sizeOrDate"><xs:union memberTypes="size xs:date"/></xs:simpleType>
  <xs:simpleType name="mixture"><xs:list itemType="sizeOrDate"/></xs:simpleType>`;

const CONTENT = `
  <xs:sequence>
    <xs:element name="size" type="size" nillable="true" maxOccurs="2"/>
    <xs:element name="name" type="xs:QName"/>
    <xs:element name="any" type="xs:anySimpleType"/>
    <xs:element name="empty"><xs:complexType/></xs:element>
    <xs:element name="parent">
      <xs:complexType><xs:sequence><xs:element name="child"/></xs:sequence></xs:complexType>
    </xs:element>
  </xs:sequence>
  <xs:attribute name="list" type="mixture"/>`;

function documentWith(child: string) {
  return `
    <r list=" 01 2000-01-01 " xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
      <size> 07 </size><size xsi:nil="true"/>
      <name xmlns:s="http://www.w3.org/2001/XMLSchema">s:int</name>
      <any>1</any><empty/><parent><child>${child}</child></parent>
    </r>`;
}

async function messagesOf(assertion: string, child = "") {
  const content = `
    <xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">${DECLARATIONS}
      <xs:element name="r">
        <xs:complexType>${CONTENT}<xs:assert test="${assertion}"/></xs:complexType>
      </xs:element>
    </xs:schema>`;
  const { validate } = await load(await compile({ schemas: [{ uri: "main.xsd", content }] }));
  return validate(documentWith(child), { maxDepth: Infinity }).errors.map(({ message }) => message);
}

test.each([
  "deep-equal(data(size), 7)",
  "deep-equal(data(@list), (1, xs:date('2000-01-01')))",
  "data(@list)[1] instance of xs:integer and not(data(@list)[1] instance of xs:byte)",
  "size[1] instance of element(size, xs:integer) and not(size[1] instance of element(*, xs:date))",
  "size[2] instance of element(*, xs:integer?) and not(size[2] instance of element(*, xs:integer))",
  "@list instance of attribute(*, xs:anySimpleType) and not(@list instance of attribute(*, xs:integer))",
  "name eq xs:QName('xs:int')",
  "data(any) instance of xs:untypedAtomic and data(parent/child) instance of xs:untypedAtomic",
  "empty(data(empty))",
])("%s holds", async (assertion) => {
  expect(await messagesOf(assertion)).toEqual([]);
});

test.each([
  ["data(parent)", "FOTY0012"],
  ["@list + 1", "XPTY0004"],
  ["size[1] cast as xs:negativeInteger", "FORG0001"],
])("%s raises %s", async (assertion, code) => {
  expect(await messagesOf(assertion)).toEqual([expect.stringContaining(code)]);
});

test("walks a deep tree without recursion", async () => {
  const depth = 30_000;
  const child = `${"<a>".repeat(depth)}x${"</a>".repeat(depth)}`;
  const assertion = `string(parent) eq 'x' and count(.//a[text()]/ancestor-or-self::a) eq ${depth}`;
  expect(await messagesOf(assertion, child)).toEqual([]);
});
