import { describe, expect, test } from "vitest";
import { compileSchema, schemaFaults, type SchemaOptions } from "./support/schemas.js";

async function codes(body: string, options?: SchemaOptions) {
  return (await schemaFaults(body, options)).map(({ code }) => code);
}

describe("element declarations", () => {
  const withDefault = (type: string) => `<xs:element name="e" default="x">${type}</xs:element>`;
  const child = (minOccurs: number) =>
    `<xs:sequence><xs:element name="a" minOccurs="${minOccurs}"/></xs:sequence>`;

  test("a default must be valid for the type", async () => {
    const faults = await schemaFaults(`<xs:element name="e" type="xs:int" default="x"/>`);
    expect(faults).toMatchObject([{ code: "e-props-correct" }]);
    expect(faults[0]?.message).toContain(
      'default value "x" of element "e" is not valid for type "xs:int"',
    );
  });

  test("a default must be valid for simple content", async () => {
    const type = `<xs:complexType><xs:simpleContent><xs:extension base="xs:int"/></xs:simpleContent></xs:complexType>`;
    expect(await codes(withDefault(type))).toEqual(["e-props-correct"]);
  });

  test.each([
    [`<xs:complexType/>`, ["cos-valid-default"]],
    [`<xs:complexType>${child(0)}</xs:complexType>`, ["cos-valid-default"]],
    [`<xs:complexType mixed="true">${child(1)}</xs:complexType>`, ["cos-valid-default"]],
    [`<xs:complexType mixed="true">${child(0)}</xs:complexType>`, []],
  ])("a default on %s gives %j", async (type, expected) => {
    expect(await codes(withDefault(type))).toEqual(expected);
  });

  test.each([
    [`type="xs:int"`, `type="xs:byte"`, undefined],
    [`type="xs:int" final="#all"`, ``, undefined],
    [`type="xs:int" final="extension"`, `type="xs:byte"`, undefined],
    [`type="xs:int"`, `type="xs:long"`, 'type "xs:long" must be derived from type "xs:int"'],
    [`type="xs:int" final="#all"`, `type="xs:byte"`, "final for restriction,"],
  ])("head %s with member %s", async (head, member, reason) => {
    const faults = await schemaFaults(
      `<xs:element name="h" ${head}/><xs:element name="m" substitutionGroup="h" ${member}/>`,
    );
    const fault = { code: "e-props-correct", message: expect.stringContaining(reason ?? "") };
    expect(faults).toMatchObject(reason ? [fault] : []);
  });

  test("a missing type is the only fault of its element", async () => {
    const body = `<xs:element name="h" type="xs:int"/>
      <xs:element name="m" type="Missing" substitutionGroup="h" fixed="x"/>`;
    expect(await codes(body)).toEqual(["src-resolve"]);
  });
});

describe("attributes", () => {
  const type = (content: string) => `<xs:complexType name="T">${content}</xs:complexType>`;

  test.each([
    [`<xs:attribute name="a" type="xs:int" fixed="x"/>`, "a-props-correct"],
    [type(`<xs:attribute name="a" type="xs:int" default="x"/>`), "a-props-correct"],
    [`<xs:attribute name="xmlns"/>`, "no-xmlns"],
    [type(`<xs:attribute name="a"/><xs:attribute name="a"/>`), "ct-props-correct"],
  ])("%s breaks %s", async (body, code) => {
    expect(await codes(body)).toEqual([code]);
  });

  test("none can be declared in the instance namespace", async () => {
    const attributes = `targetNamespace="http://www.w3.org/2001/XMLSchema-instance"`;
    expect(await codes(`<xs:attribute name="a"/>`, { attributes })).toEqual(["no-xsi"]);
  });

  test.each([
    [`fixed="01"`, []],
    [`fixed="2"`, ["au-props-correct"]],
    [`fixed="x"`, ["au-props-correct"]],
    [`default="1"`, ["au-props-correct"]],
  ])("a reference with %s to an attribute fixed at 1 gives %j", async (constraint, expected) => {
    const body = `<xs:attribute name="a" type="xs:int" fixed="1"/>${type(`<xs:attribute ref="a" ${constraint}/>`)}`;
    expect(await codes(body)).toEqual(expected);
  });

  test("a clash within a group is not blamed on the types that use it", async () => {
    const body = `${type(`<xs:attributeGroup ref="G"/>`)}
      <xs:attributeGroup name="G"><xs:attribute name="a"/>
      <xs:attribute name="a"/></xs:attributeGroup>`;
    expect(await schemaFaults(body)).toMatchObject([{ code: "ag-props-correct", line: 3 }]);
  });

  test.each([
    [`<xs:attribute name="a" type="xs:ID" default="x"/>`, "a-props-correct"],
    [`<xs:element name="e" type="xs:ID" fixed="x"/>`, "e-props-correct"],
    [
      type(`<xs:attribute name="a" type="xs:ID"/><xs:attribute name="b" type="xs:ID"/>`),
      "ct-props-correct",
    ],
    [`<xs:attribute name="a" type="xs:NOTATION"/>`, "enumeration-required-notation"],
  ])("%s breaks %s in XSD 1.0 alone", async (body, code) => {
    expect(await codes(body, { xsdVersion: "1.0" })).toEqual([code]);
    expect(await codes(body, { xsdVersion: "1.1" })).toEqual([]);
  });

  test("XSD 1.1 warns of a NOTATION without an enumeration", async () => {
    const { warnings } = await compileSchema(`<xs:attribute name="a" type="xs:NOTATION"/>`);
    expect(warnings).toMatchObject([{ code: "enumeration-required-notation" }]);
  });
});

describe("keyrefs", () => {
  const paths = (fields: number) =>
    `<xs:selector xpath="a"/>${`<xs:field xpath="@b"/>`.repeat(fields)}`;

  test.each([
    ["key", 1, []],
    ["key", 2, ["c-props-correct"]],
    ["other", 1, ["c-props-correct"]],
  ])("one that refers to %s with %i fields gives %j", async (target, fields, expected) => {
    const body = `<xs:element name="e">
      <xs:key name="key">${paths(1)}</xs:key>
      <xs:keyref name="other" refer="key">${paths(1)}</xs:keyref>
      <xs:keyref name="ref" refer="${target}">${paths(fields)}</xs:keyref>
    </xs:element>`;
    expect(await codes(body)).toEqual(expected);
  });
});
