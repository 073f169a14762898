import { describe, expect, test } from "vitest";
import { compile } from "../src/index.js";
import { complexType, element } from "./support/components.js";
import {
  compileSchema,
  schemaDocument,
  schemaFaults,
  type SchemaOptions,
} from "./support/schemas.js";

async function codes(body: string, options?: SchemaOptions) {
  return (await schemaFaults(body, options)).map(({ code }) => code);
}

const type = (content: string, attributes = "") =>
  `<xs:complexType name="T" ${attributes}>${content}</xs:complexType>`;
const local = (particle: string) => type(`<xs:sequence>${particle}</xs:sequence>`);
const simple = (content: string, name = "S") =>
  `<xs:simpleType name="${name}">${content}</xs:simpleType>`;
const derived = (content: string, method: string, base: string, children = "") =>
  `<xs:${content}><xs:${method} base="${base}">${children}</xs:${method}></xs:${content}>`;
const anonymous = '<xs:simpleType><xs:restriction base="xs:int"/></xs:simpleType>';
const paths = '<xs:selector xpath="."/><xs:field xpath="@a"/>';

describe.each(["1.0", "1.1"] as const)("one fault gives one error in XSD %s", (xsdVersion) => {
  test.each([
    ["src-element", '<xs:element name="a" default="1" fixed="1"/>'],
    ["src-element", `<xs:element name="a" type="xs:int">${anonymous}</xs:element>`],
    ["src-element", local("<xs:element/>")],
    ["src-element", `<xs:element name="a"/>${local('<xs:element ref="a" nillable="true"/>')}`],
    ["src-attribute", type('<xs:attribute name="a" use="required" default="1"/>')],
    ["src-attribute", `<xs:attribute name="a"/>${type('<xs:attribute ref="a" type="xs:int"/>')}`],
    ["no-xmlns", '<xs:attribute name="xmlns"/>'],
    ["p-props-correct", local('<xs:element name="a" minOccurs="2"/>')],
    ["p-props-correct", local('<xs:any maxOccurs="0"/>')],
    ["src-simple-type", simple("<xs:list/>")],
    ["src-simple-type", simple('<xs:union memberTypes=""/>')],
    ["src-simple-type", simple(`<xs:restriction base="xs:int">${anonymous}</xs:restriction>`)],
    ["cos-st-restricts", simple('<xs:restriction base="xs:anySimpleType"/>')],
    [
      "src-single-facet-value",
      simple(
        '<xs:restriction base="xs:token"><xs:length value="1"/><xs:length value="1"/></xs:restriction>',
      ),
    ],
    ["src-ct", type(derived("complexContent", "extension", "xs:int"))],
    ["src-ct", type(derived("simpleContent", "restriction", "xs:int"))],
    ["src-ct", type(derived("simpleContent", "extension", "xs:anyType"))],
    ["sch-props-correct", type("") + simple('<xs:list itemType="xs:int"/>', "T")],
    [
      "sch-props-correct",
      `<xs:element name="a"><xs:key name="k">${paths}</xs:key><xs:unique name="k">${paths}</xs:unique></xs:element>`,
    ],
    ["src-resolve", `${type("")}<xs:attribute name="a" type="T" default="1"/>`],
    [
      "src-resolve",
      `<xs:element name="a"><xs:keyref name="r" refer="k">${paths}</xs:keyref></xs:element>`,
    ],
    ["src-resolve", simple('<xs:restriction base="No"><xs:length value="1"/></xs:restriction>')],
    ["ct-props-correct", type(derived("complexContent", "extension", "T"))],
    [
      "st-props-correct",
      simple('<xs:list itemType="U"/>') + simple('<xs:restriction base="S"/>', "U"),
    ],
    [
      "mg-props-correct",
      `<xs:group name="g"><xs:choice><xs:group ref="g"/></xs:choice></xs:group>${type('<xs:group ref="g"/>')}`,
    ],
    [
      "e-props-correct",
      '<xs:element name="a" substitutionGroup="b"/><xs:element name="b" substitutionGroup="a"/>',
    ],
  ])("%s: %s", async (code, body) => {
    expect(await codes(body, { xsdVersion })).toEqual([code]);
  });
});

test.each([
  [
    '<xs:attributeGroup name="g"><xs:attributeGroup ref="g"/></xs:attributeGroup>',
    ["src-attribute_group"],
    [],
  ],
  [
    `<xs:complexType name="B"><xs:anyAttribute namespace="##other"/></xs:complexType>
    ${type(derived("complexContent", "extension", "B", '<xs:anyAttribute namespace="##local"/>'))}`,
    ["cos-aw-union"],
    [],
  ],
  [type('<xs:attribute name="a" use="prohibited" fixed="1"/>'), [], ["src-attribute"]],
  [type(derived("simpleContent", "extension", "xs:int"), 'mixed="true"'), [], ["src-ct"]],
  [
    `<xs:complexType name="B">${derived("simpleContent", "extension", "xs:anySimpleType")}</xs:complexType>
    ${type(derived("simpleContent", "restriction", "B"))}`,
    [],
    ["cos-st-restricts"],
  ],
])("the versions differ on %s", async (body, older, newer) => {
  const attributes = 'targetNamespace="urn:a" xmlns="urn:a"';
  expect(await codes(body, { attributes, xsdVersion: "1.0" })).toEqual(older);
  expect(await codes(body, { attributes, xsdVersion: "1.1" })).toEqual(newer);
});

test.each([
  ["1.0", []],
  ["1.1", ["cos-ct-extends"]],
] as const)("complexContent passes simple content on in XSD %s", async (xsdVersion, warnings) => {
  const schema = await compileSchema(
    `<xs:complexType name="B">${derived("simpleContent", "extension", "xs:int")}</xs:complexType>
    ${type(derived("complexContent", "extension", "B", '<xs:attribute name="a"/>'))}`,
    { xsdVersion },
  );
  expect(complexType(schema, "T").contentType).toBe(complexType(schema, "B").contentType);
  expect(schema.warnings.map(({ code }) => code)).toEqual(warnings);
});

test("a group may recur through an element's type", async () => {
  const body = `<xs:group name="g"><xs:sequence><xs:element name="a" minOccurs="0">
    <xs:complexType><xs:group ref="g"/></xs:complexType>
  </xs:element></xs:sequence></xs:group>`;
  expect(await codes(body)).toEqual([]);
});

test.each([
  [simple('<xs:restriction base="xs:int"/>'), "must have that type as its base"],
  [
    '<xs:group name="g"><xs:sequence><xs:group ref="g"/><xs:group ref="g"/></xs:sequence></xs:group>',
    "only once",
  ],
  [
    '<xs:group name="g"><xs:sequence><xs:group ref="g" minOccurs="0"/></xs:sequence></xs:group>',
    'minOccurs="0"',
  ],
])("a faulty redefinition: %s", async (redefinition, message) => {
  const original = `${simple('<xs:restriction base="xs:int"/>')}<xs:group name="g"><xs:sequence/></xs:group>`;
  const faults = await schemaFaults(
    `<xs:redefine schemaLocation="original.xsd">${redefinition}</xs:redefine>`,
    { resolve: () => ({ uri: "file:///schemas/original.xsd", content: schemaDocument(original) }) },
  );
  expect(faults).toMatchObject([
    { code: "src-redefine", message: expect.stringContaining(message) },
  ]);
});

describe("missing components", () => {
  test.each([
    ["xs:datetime", 'did you mean "dateTime"?'],
    ["xs:T", 'there is one in namespace "urn:a"'],
    ["a:int", "the built-in type is in"],
    ["a:e", "that is the name of a global element"],
    ["T", "in no namespace, for which this document has no xs:import"],
  ])("a reference to %s is explained", async (name, explanation) => {
    const faults = await schemaFaults(`${type("")}\n<xs:element name="e" type="${name}"/>`, {
      attributes: 'targetNamespace="urn:a" xmlns:a="urn:a"',
    });
    expect(faults).toMatchObject([
      { code: "src-resolve", line: 2, column: 22, message: expect.stringContaining(explanation) },
    ]);
  });

  test("a component of another entry document still needs an import", async () => {
    const schemas = [
      { uri: "file:///a.xsd", content: schemaDocument(type(""), 'targetNamespace="urn:a"') },
      {
        uri: "file:///b.xsd",
        content: schemaDocument('<xs:element name="e" type="a:T"/>', 'xmlns:a="urn:a"'),
      },
    ];
    await expect(compile({ schemas })).rejects.toThrow(/b\.xsd.*no xs:import/);
  });

  test("when lenient, they spoil only what depends on them", async () => {
    const schema = await compileSchema(
      `<xs:complexType name="B"><xs:group ref="absent"/></xs:complexType>
      ${type(derived("complexContent", "restriction", "B"))}
      <xs:complexType name="Whole"><xs:choice><xs:element ref="absent"/></xs:choice></xs:complexType>
      <xs:element name="keyed"><xs:keyref name="r" refer="absent">${paths}</xs:keyref></xs:element>`,
      { lenient: true },
    );
    expect(schema.warnings.map(({ line }) => line)).toEqual([1, 3, 4]);
    expect(complexType(schema, "T").missing).toBe('group "absent"');
    expect(element(schema, "keyed").typeDefinition.missing).toBe('identity constraint "absent"');
    const term = { name: "absent", typeDefinition: { missing: 'element "absent"' } };
    expect(complexType(schema, "Whole")).toMatchObject({
      missing: undefined,
      contentType: { particle: { term: { particles: [{ term }] } } },
    });
  });
});

test("an unknown version is refused", async () => {
  await expect(compileSchema("", { xsdVersion: 1.1 as never })).rejects.toThrow(/"xsdVersion"/);
});
