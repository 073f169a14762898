import { describe, expect, test } from "vitest";
import { compile } from "../src/index.js";
import { compileSchema, schemaDocument, schemaFaults } from "./support/schemas.js";

async function codes(body: string) {
  return (await schemaFaults(body)).map(({ code }) => code);
}

const simpleType = (name: string, content: string, attributes = "") =>
  `<xs:simpleType name="${name}" ${attributes}>${content}</xs:simpleType>`;
const base = (content: string, attributes = "") =>
  `<xs:complexType name="Base" ${attributes}>${content}</xs:complexType>`;
const derived = (
  method: string,
  content: string,
  { name = "Derived", from = "Base", mixed = false } = {},
) =>
  `<xs:complexType name="${name}" mixed="${mixed}"><xs:complexContent>
    <xs:${method} base="${from}">${content}</xs:${method}>
  </xs:complexContent></xs:complexType>`;
const attribute = (properties = "") => `<xs:attribute name="a" ${properties}/>`;
const wildcard = (properties = "") => `<xs:anyAttribute ${properties}/>`;
const child = (name: string, minOccurs = 1) =>
  `<xs:sequence><xs:element name="${name}" minOccurs="${minOccurs}"/></xs:sequence>`;

describe("simple types", () => {
  test.each([
    ["restriction", `<xs:restriction base="A"/>`, "st-props-correct"],
    ["list", `<xs:list itemType="A"/>`, "cos-st-restricts"],
    ["union", `<xs:union memberTypes="xs:date A"/>`, "cos-st-restricts"],
  ])("final forbids %s, and nothing else", async (method, content, code) => {
    const schema = (final: string) =>
      simpleType("A", `<xs:restriction base="xs:int"/>`, `final="${final}"`) +
      simpleType("B", content);
    expect(await codes(schema(method))).toEqual([code]);
    expect(await codes(schema("restriction list union".replace(method, "")))).toEqual([]);
  });

  test("xs:anySimpleType as a union's member is an error in 1.1 and a warning in 1.0", async () => {
    const body = simpleType("A", `<xs:union memberTypes="xs:date xs:anySimpleType"/>`);
    expect(await schemaFaults(body)).toMatchObject([{ code: "cos-st-restricts" }]);
    const { warnings } = await compileSchema(body, { xsdVersion: "1.0" });
    expect(warnings).toMatchObject([{ code: "cos-st-restricts" }]);
  });

  test("xs:anySimpleType cannot be restricted", async () => {
    const body = simpleType("A", `<xs:restriction base="xs:anySimpleType"/>`);
    expect(await codes(body)).toEqual(["cos-st-restricts"]);
  });

  test("an item cannot be a list, even through nested unions", async () => {
    const body =
      simpleType("A", `<xs:union memberTypes="xs:int xs:NMTOKENS"/>`) +
      simpleType("B", `<xs:union memberTypes="A"/>`) +
      simpleType("C", `<xs:list itemType="B"/>`);
    expect(await codes(body)).toEqual(["cos-list-of-atomic"]);
  });

  test("an anonymous type is named by its owner", async () => {
    const [fault] = await schemaFaults(
      `<xs:element name="e"><xs:simpleType><xs:list itemType="xs:IDREFS"/></xs:simpleType></xs:element>`,
    );
    expect(fault?.message).toMatch(/^the type of element "e" cannot be a list of type "xs:IDREFS"/);
  });
});

describe("extension", () => {
  test.each([
    ["a final base", base("", `final="extension"`) + derived("extension", "")],
    ["mixed to element-only", base(child("a"), `mixed="true"`) + derived("extension", child("b"))],
    ["element-only to mixed", base(child("a")) + derived("extension", child("b"), { mixed: true })],
  ])("%s is a fault", async (_, body) => {
    expect(await codes(body)).toEqual(["cos-ct-extends"]);
  });

  test("empty content may become mixed", async () => {
    expect(await codes(base("") + derived("extension", child("a"), { mixed: true }))).toEqual([]);
  });

  test("an inherited attribute cannot be declared again", async () => {
    const body = base(attribute()) + derived("extension", attribute());
    expect(await codes(body)).toEqual(["ct-props-correct"]);
  });

  test.each([
    ["xs:byte", []],
    ["xs:date", ["cos-ct-extends"]],
  ])("bringing back a prohibited int as %s gives %j", async (type, expected) => {
    const body =
      base(attribute(`type="xs:int"`)) +
      derived("restriction", attribute(`use="prohibited"`)) +
      derived("extension", attribute(`type="${type}"`), { name: "Again", from: "Derived" });
    expect(await codes(body)).toEqual(expected);
  });
});

describe("restriction", () => {
  test.each([
    [attribute(`use="required"`), attribute(), "must stay required"],
    [attribute(`use="required"`), attribute(`use="prohibited"`), "cannot be removed"],
    [attribute(`type="xs:int"`), attribute(`type="xs:long"`), 'derived from type "xs:int"'],
    [attribute(`fixed="1"`), attribute(`default="1"`), 'keep the fixed value "1"'],
    [attribute(`fixed="1"`), attribute(`fixed="2"`), 'keep the fixed value "1"'],
    ["", attribute(), 'the base has no attribute "a"'],
    [wildcard(`namespace="urn:a"`), attribute(), 'any attribute in "urn:a"'],
    ["", wildcard(), "no attribute wildcard"],
    [wildcard(`namespace="urn:a"`), wildcard(), 'any attribute in "urn:a"'],
    [wildcard(), wildcard(`processContents="lax"`), 'weaker than "strict"'],
    [child("a"), "", "requires child elements"],
    ["", child("a"), "that of the base is empty"],
  ])("%s to %s is a fault that lenient lifts", async (before, after, reason) => {
    const body = base(before) + derived("restriction", after);
    const fault = { code: "derivation-ok-restriction", message: expect.stringContaining(reason) };
    expect(await schemaFaults(body)).toMatchObject([fault]);
    expect((await compileSchema(body, { lenient: true })).warnings).toMatchObject([fault]);
  });

  test.each([
    [
      attribute(`type="xs:decimal" fixed="1.0"`),
      attribute(`type="xs:int" fixed="1" use="required"`),
    ],
    [attribute(`fixed="1"`), attribute(`type="xs:int" fixed="1"`)],
    [attribute(), attribute(`use="prohibited"`)],
    [wildcard(`processContents="lax"`), attribute() + wildcard(`namespace="urn:a"`)],
    [child("a", 0), ""],
  ])("%s to %s is valid", async (before, after) => {
    expect(await codes(base(before) + derived("restriction", after))).toEqual([]);
  });

  test.each([
    ["a final base", base("", `final="#all"`) + derived("restriction", "")],
    [
      "element-only to mixed",
      base(child("a")) + derived("restriction", child("a"), { mixed: true }),
    ],
  ])("%s is a fault", async (_, body) => {
    expect(await codes(body)).toEqual(["derivation-ok-restriction"]);
  });

  test("simple content must derive from that of the base", async () => {
    const body = `${base(`<xs:simpleContent><xs:extension base="xs:int"/></xs:simpleContent>`)}
      <xs:complexType name="Derived"><xs:simpleContent><xs:restriction base="Base">
        <xs:simpleType><xs:restriction base="xs:date"/></xs:simpleType>
      </xs:restriction></xs:simpleContent></xs:complexType>`;
    expect(await codes(body)).toEqual(["derivation-ok-restriction"]);
  });

  test("a redefined attribute group must restrict the original", async () => {
    const group = (type: string) =>
      `<xs:attributeGroup name="G">${attribute(`type="${type}"`)}</xs:attributeGroup>`;
    const redefine = (type: string) =>
      compile({
        schemas: [
          {
            uri: "file:///schemas/main.xsd",
            content: schemaDocument(
              `<xs:redefine schemaLocation="base.xsd">${group(type)}</xs:redefine>`,
            ),
          },
          { uri: "file:///schemas/base.xsd", content: schemaDocument(group("xs:int")) },
        ],
      });
    expect((await redefine("xs:byte")).warnings).toEqual([]);
    await expect(redefine("xs:long")).rejects.toMatchObject({
      diagnostics: [{ code: "src-redefine" }],
    });
  });
});
