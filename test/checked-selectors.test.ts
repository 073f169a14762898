import { expect, test } from "vitest";
import { compileSchema } from "./support/schemas.js";

const constraint = (kind: string, selector: string, field: string) =>
  `<xs:${kind} name="${kind}" ${kind === "keyref" ? 'refer="key"' : ""}>
    <xs:selector xpath="${selector}"/><xs:field xpath="${field}"/></xs:${kind}>`;
const sequence = (particles: string) => `<xs:sequence>${particles}</xs:sequence>`;
const root = (content: string, constraints: string) =>
  `<xs:element name="root"><xs:complexType>${content}</xs:complexType>${constraints}</xs:element>`;
const TYPES = `
  <xs:complexType name="Item"><xs:attribute name="id" type="xs:int"/></xs:complexType>
  <xs:complexType name="Box"><xs:complexContent><xs:extension base="Item">
    ${sequence('<xs:element name="part" type="Item" minOccurs="0"/>')}<xs:attribute name="size"/>
  </xs:extension></xs:complexContent></xs:complexType>
  <xs:element name="head" type="Item" abstract="true"/>
  <xs:element name="member" type="Item" substitutionGroup="head"/>
  <xs:simpleType name="Either"><xs:union memberTypes="xs:date xs:int"/></xs:simpleType>
  <xs:simpleType name="Ints"><xs:list itemType="xs:int"/></xs:simpleType>`;
const ITEM = sequence('<xs:element name="item" type="Item"/>');
const BLOCKED = sequence('<xs:element name="item" type="Item" block="extension"/>');
const HEAD = sequence('<xs:element ref="head"/>');
const ANY = sequence('<xs:any namespace="urn:o" processContents="lax"/>');
const OPEN = `<xs:openContent><xs:any namespace="##local"/></xs:openContent>${ITEM}`;
const ALTERNATIVE = sequence(`<xs:element name="item" type="Item"><xs:alternative test="@id = 1">
  <xs:complexType><xs:complexContent><xs:extension base="Item"><xs:attribute name="extra"/>
  </xs:extension></xs:complexContent></xs:complexType></xs:alternative></xs:element>`);

async function warnings(body: string, attributes = "") {
  const prefixes = 'xmlns:o="urn:o" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
  return (await compileSchema(body, { attributes: `${prefixes} ${attributes}` })).warnings;
}

const codes = async (body: string) => (await warnings(TYPES + body)).map(({ code }) => code);

test.each([
  ["a child", ITEM, "item", "@id", undefined],
  ["a misspelt child", ITEM, "itme", "@id", "selector"],
  ["a misspelt attribute", ITEM, "item", "@di", "field"],
  ["one live branch", ITEM, "no|item", "@no|@id", undefined],
  ["a descendant", ITEM, ".//part", ".//@id", undefined],
  ["no descendant", ITEM, ".//no", "@id", "selector"],
  ["what xsi:type adds", ITEM, "item/part", "@size", undefined],
  ["what a blocked xsi:type would add", BLOCKED, "item", "@size", "field"],
  ["an xsi: attribute", BLOCKED, "item", "@xsi:type", undefined],
  ["a substitute", HEAD, "member", "@id", undefined],
  ["an abstract head", HEAD, "head", "@id", "selector"],
  ["what a wildcard allows", ANY, "o:x/y", "@z", undefined],
  ["what lies below a wildcard", ANY, ".//y", "@z", undefined],
  ["what a wildcard excludes", ANY, "x", "@z", "selector"],
  ["an attribute wildcard", '<xs:anyAttribute namespace="urn:o"/>', ".", "@o:z", undefined],
  ["open content", OPEN, "x", "@z", undefined],
  ["an alternative", ALTERNATIVE, "item", "@extra", undefined],
  ["xs:anyType", sequence('<xs:element name="item"/>'), "item/x", "y", undefined],
])("selecting %s", async (_, content, selector, field, dead) => {
  expect(await codes(root(content, constraint("unique", selector, field)))).toEqual(
    dead ? [`${dead}-never-matches`] : [],
  );
});

test.each([
  ["xs:decimal", true],
  ["Either", true],
  ["Ints", true],
  ["xs:anySimpleType", true],
  ["xs:string", false],
  ["xs:double", false],
])("a reference of type %s to an xs:int", async (type, possible) => {
  const constraints = constraint("key", "item", "@id") + constraint("keyref", ".", "@to");
  expect(await codes(root(`${ITEM}<xs:attribute name="to" type="${type}"/>`, constraints))).toEqual(
    possible ? [] : ["keyref-never-matches"],
  );
});

test("a keyref sees the keys below it, not those above", async () => {
  const [key, keyref] = ["key", "keyref"].map((kind) => constraint(kind, ".//part", "@id"));
  const nested = (outer = "", inner = "") =>
    root(sequence(`<xs:element name="box" type="Box">${inner}</xs:element>`), outer);
  expect(await codes(nested(keyref, key))).toEqual([]);
  expect(await codes(nested(key, keyref))).toEqual(["keyref-never-matches"]);
});

test("a shared constraint needs to match under one of its elements", async () => {
  const box = '<xs:element name="box" type="Box"><xs:key ref="key"/></xs:element>';
  expect(await codes(root(ITEM, constraint("key", "part", "@id")) + box)).toEqual([]);
});

test("a forgotten prefix is named as the cause", async () => {
  const body = root(sequence('<xs:element name="item"/>'), constraint("key", "item", "@id"));
  const [warning] = await warnings(body, 'targetNamespace="urn:o" elementFormDefault="qualified"');
  expect(warning).toMatchObject({ severity: "warning", line: 2 });
  expect(warning!.message).toContain('"item" needs a prefix for "urn:o"');
});
