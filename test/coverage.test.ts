import { expect, test } from "vitest";
import { Coverage } from "../src/coverage.js";
import { load } from "../src/index.js";
import { runCli } from "./support/project.js";
import { compileSchema, schemaDocument } from "./support/schemas.js";
import { temporaryFolder } from "./support/temporary-folder.js";

test("counts declarations, bases and the members that took a value", async () => {
  const schema = await compileSchema(`
    <xs:simpleType name="Int"><xs:restriction base="xs:int"/></xs:simpleType>
    <xs:simpleType name="Day"><xs:restriction base="xs:date"/></xs:simpleType>
    <xs:simpleType name="Inner"><xs:union memberTypes="Int"/></xs:simpleType>
    <xs:simpleType name="Item"><xs:union memberTypes="Day Inner"/></xs:simpleType>
    <xs:simpleType name="List"><xs:list itemType="Item"/></xs:simpleType>
    <xs:complexType name="Base" abstract="true">
      <xs:sequence><xs:element ref="head" maxOccurs="9"/></xs:sequence>
      <xs:attribute name="given"/><xs:attribute name="supplied" default="x"/>
    </xs:complexType>
    <xs:complexType name="Derived"><xs:complexContent><xs:extension base="Base"/></xs:complexContent></xs:complexType>
    <xs:element name="r" type="Derived"/>
    <xs:element name="head" abstract="true"/>
    <xs:element name="member" type="List" substitutionGroup="head"/>
    <xs:group name="g"><xs:all><xs:element name="idle"><xs:complexType/></xs:element></xs:all></xs:group>
    <xs:attributeGroup name="h"><xs:attribute name="spare"/></xs:attributeGroup>`);
  const module = await load(schema);
  const coverage = new Coverage(schema, module);
  for (const xml of [`<r given=""><member>1 2</member><member/></r>`, `<r><member>3</member></r>`])
    expect(module.validate(xml, { listeners: [coverage.listener] }).valid).toBe(true);
  expect(
    coverage
      .entries()
      .map(({ name, uses }) => `${name} ${uses}`)
      .join(", "),
  ).toBe(
    "Int 2, Day 0, Inner 2, Item 3, List 3, Base 2, given 1, supplied 0, Derived 2, r 2, member 3, idle 0, null 0, spare 0",
  );
});

test("`validate --coverage` adds to the JSON report, and keeps the exit status", async () => {
  const cwd = temporaryFolder({
    "main.xsd": schemaDocument(`\n<xs:element name="a" type="xs:int"/>\n<xs:element name="b"/>`),
    "1.xml": "<a>1</a>",
    "2.xml": "<a>x</a>",
  });
  const line = "validate --coverage 1.xml 2.xml --schema main.xsd --format json";
  const { status, stdout } = await runCli(line.split(" "), { cwd });
  expect(status).toBe(1);
  expect(JSON.parse(stdout).coverage).toMatchObject([
    { kind: "element", name: "a", namespace: "", line: 2, column: 1, uses: 2 },
    { name: "b", uri: expect.stringMatching(/main\.xsd$/), line: 3, uses: 0 },
  ]);
});
