import { expect, test } from "vitest";
import { compile, generate, load } from "../src/index.js";

const extension = (name: string, base: string) => `<xs:complexType name="${name}">
  <xs:complexContent><xs:extension base="${base}"/></xs:complexContent></xs:complexType>`;
const holder = (name: string, content: string) =>
  `<xs:element name="${name}"><xs:complexType>${content}</xs:complexType></xs:element>`;

const content = `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">
  ${holder("byContent", '<xs:sequence><xs:element ref="theHead"/></xs:sequence>')}
  ${holder("byWildcard", '<xs:sequence><xs:any processContents="lax"/></xs:sequence>')}
  ${holder("bySkipping", '<xs:sequence><xs:any processContents="skip"/></xs:sequence>')}
  ${holder("byAttribute", "<xs:anyAttribute/>")}
  <xs:element name="byType" type="TheBase"/>
  <xs:element name="byBlockedType" type="TheBase" block="extension"/>
  <xs:element name="theHead" type="xs:int"/>
  <xs:element name="theMember" type="xs:int" substitutionGroup="theHead"/>
  <xs:element name="theStray" type="xs:int"/>
  <xs:attribute name="theFlag" type="xs:boolean"/>
  <xs:complexType name="TheBase"/>
  ${extension("TheDerived", "TheBase")}
</xs:schema>`;
const NAMES = ["theHead", "theMember", "theStray", "theFlag", "TheBase", "TheDerived"];
const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

test.each([
  ["byContent", ["theHead", "theMember"], "><theMember>1</theMember>", "><theMember>x</theMember>"],
  ["byType", ["TheBase", "TheDerived"], 'xsi:type="TheDerived">', 'xsi:type="TheDerived">x'],
  ["byBlockedType", ["TheBase"], ">", 'xsi:type="TheDerived">'],
  ["byWildcard", NAMES, "><theStray>1</theStray>", "><theStray>x</theStray>"],
  ["bySkipping", [], "><theStray>x</theStray>", ">"],
  ["byAttribute", ["theFlag"], 'theFlag="true">', 'theFlag="x">'],
])("the root %s keeps just %j", async (root, kept, valid, invalid) => {
  const schema = await compile({ schemas: [{ uri: "roots.xsd", content }] });
  const files = await generate(schema, { roots: [root] });
  const own = files.filter(({ path }) => !path.includes("/"));
  expect(NAMES.filter((name) => own.some(({ text }) => text.includes(name)))).toEqual(kept);

  const { validate } = await load(schema, { roots: [root] });
  expect(validate(`<${root} ${XSI} ${valid}</${root}>`).errors).toEqual([]);
  expect(validate(`<${root} ${XSI} ${invalid}</${root}>`).valid).toBe(false);
  expect(validate("<theStray>1</theStray>").valid).toBe(false);
});
