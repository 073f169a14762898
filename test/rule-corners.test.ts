import { describe, expect, test } from "vitest";
import { compileFiles, diagnosticsOf } from "./support/schema-files.js";
import { schemaDocument, schemaFaults } from "./support/schemas.js";

const V1_0 = { xsdVersion: "1.0" } as const;
const codes = async (body: string) => (await schemaFaults(body, V1_0)).map(({ code }) => code);
const sequence = (content: string) => `<xs:sequence>${content}</xs:sequence>`;
const type = (name: string, content: string, attributes = "") =>
  `<xs:complexType name="${name}" ${attributes}>${content}</xs:complexType>`;
const derive = (name: string, method: string, base: string, content: string, attributes = "") =>
  type(
    name,
    `<xs:complexContent><xs:${method} base="${base}">${content}</xs:${method}></xs:complexContent>`,
    attributes,
  );
const restrict = (base: string, derived: string, attributes = "") =>
  type("B", base) + derive("R", "restriction", "B", derived, attributes);
const a = '<xs:element name="a"/>';
const b = '<xs:element name="b"/>';

describe("particle restriction in XSD 1.0", () => {
  test("an abstract head is no part of the choice that it stands for", async () => {
    const globals =
      '<xs:element name="top"/><xs:element name="middle" abstract="true" substitutionGroup="top"/>' +
      '<xs:element name="leaf" substitutionGroup="middle"/>';
    const to = (name: string) => sequence(`<xs:element ref="${name}"/>`);
    expect(await codes(globals + restrict(to("top"), to("middle")))).toEqual([]);
    expect(await codes(globals + restrict(to("leaf"), to("middle")))).toEqual([]);
    expect(await codes(globals + restrict(to("middle"), to("top")))).toHaveLength(1);
  });

  test("an optional xs:all of one particle is pointless", async () => {
    const all = `<xs:all minOccurs="0">${a}</xs:all>`;
    expect(await codes(restrict(sequence('<xs:element name="a" minOccurs="0"/>'), all))).toEqual(
      [],
    );
    expect(await codes(restrict(sequence(a), all))).toEqual(["rcase-NameAndTypeOK"]);
  });
});

describe.each(["1.0", "1.1"] as const)("diagnostics in XSD %s", (xsdVersion) => {
  const messages = async (body: string) =>
    (await schemaFaults(body, { xsdVersion })).map(({ message }) => message);

  test("an ambiguity shows both particles and the children before them", async () => {
    const body = type("T", sequence(`${b}${b}\n<xs:element name="a" minOccurs="0"/>\n${a}`));
    expect(await schemaFaults(body, { xsdVersion })).toMatchObject([
      {
        line: 3,
        message: expect.stringContaining(
          'after "b" × 2, "a" can match either element "a" here or element "a" at line 2',
        ),
      },
    ]);
  });

  test.each([
    [restrict(sequence(a + b), sequence(b + a)), 'content with "b", "a", and the base does not'],
    [restrict("", sequence(a + b)), 'content with "a", "b", and the base does not'],
    [restrict(sequence(a), sequence(a), 'mixed="true"'), "it accepts text, and the base does not"],
  ])("a restriction shows what only the derived type accepts (%#)", async (body, example) => {
    expect(await messages(body)).toEqual([expect.stringContaining(example)]);
  });

  test("a group that is too large is reported once, however it is used", async () => {
    const groups = Array.from({ length: 40 }, (_, level) => {
      const content = level === 0 ? "" : `<xs:group ref="g${level - 1}"/>`.repeat(2);
      return `<xs:group name="g${level}">${sequence(content)}</xs:group>`;
    });
    const body =
      groups.join("") +
      type("T", '<xs:group ref="g39"/>', 'mixed="true"') +
      type("U", '<xs:group ref="g38"/>') +
      derive("V", "restriction", "T", "") +
      '<xs:element name="e" type="T" default="x"/>';
    expect(await messages(body)).toEqual([expect.stringContaining("more than 100000 particles")]);
  });
});

describe("what a restriction removed", () => {
  const removed = restrict(sequence('<xs:element name="a" type="xs:int" minOccurs="0"/>'), "");
  const restore = (name: string) =>
    removed + derive("E", "extension", "R", sequence(`<xs:element name="a" type="${name}"/>`));

  test("an element comes back only with a type derived from its old one", async () => {
    expect(await codes(restore("xs:short"))).toEqual([]);
    expect(await codes(restore("xs:string"))).toEqual(["cos-ct-extends"]);
  });

  test("element-only content does not come back mixed", async () => {
    const mixed = derive("E", "extension", "R", sequence(b), 'mixed="true"');
    expect(await codes(removed + mixed)).toEqual(["cos-ct-extends"]);
    expect(await codes(restrict("", "") + mixed)).toEqual([]);
  });
});

test.each([
  ["boolean", "1", "true"],
  ["decimal", "+01.50", "1.5"],
  ["decimal", "-.0", "0.0"],
  ["int", "+007", "7"],
  ["float", "0.1", "1.0E-1"],
  ["double", "-1250", "-1.25E3"],
  ["hexBinary", "0a", "0A"],
  ["dateTime", "1999-12-31T23:30:00.50-00:45", "2000-01-01T00:15:00.5Z"],
  ["time", "24:00:00", "00:00:00"],
  ["date", "2002-10-10+13:00", "2002-10-09-11:00"],
])("XSD 1.0 judges the %s default %s as %s", async (base, written, canonical) => {
  const schema = (...literals: string[]) =>
    `<xs:attribute name="n" default="${written}"><xs:simpleType><xs:restriction base="xs:${base}">` +
    `<xs:pattern value="${literals.join("|").replace(/[+.]/g, "\\$&")}"/></xs:restriction></xs:simpleType></xs:attribute>`;
  expect(await codes(schema(written))).toEqual(["a-props-correct"]);
  expect(await codes(schema(written, canonical))).toEqual([]);
  expect(await schemaFaults(schema(written), { xsdVersion: "1.1" })).toEqual([]);
});

test("the body of a duplicate definition is checked too", async () => {
  const body = type("T", "") + type("T", sequence('<xs:element ref="gone"/>'));
  expect(await codes(body)).toEqual(["sch-props-correct", "src-resolve"]);
});

test("a circular union breaks src-simple-type in XSD 1.0", async () => {
  const body = '<xs:simpleType name="U"><xs:union memberTypes="xs:int U"/></xs:simpleType>';
  expect(await codes(body)).toEqual(["src-simple-type"]);
});

describe("composition", () => {
  const codesOf = async (...input: Parameters<typeof compileFiles>) =>
    (await diagnosticsOf(compileFiles(...input))).map(({ code }) => code);

  test("the imports of a chameleon are judged as they are written", async () => {
    const files = (anImport: string) => ({
      "main.xsd": schemaDocument(
        '<xs:include schemaLocation="part.xsd"/>',
        'targetNamespace="urn:a"',
      ),
      "part.xsd": schemaDocument(anImport),
    });
    expect(await codesOf(files('<xs:import namespace="urn:a"/>'), V1_0)).toEqual([]);
    expect(await codesOf(files("<xs:import/>"), V1_0)).toEqual(["src-import"]);
  });

  test("a self-reference inside a local element counts in XSD 1.0 alone", async () => {
    const self = '<xs:group ref="g"/>';
    const nested = `<xs:element name="b"><xs:complexType>${self}</xs:complexType></xs:element>`;
    const files = (content: string) => ({
      "main.xsd": schemaDocument(
        `<xs:redefine schemaLocation="old.xsd"><xs:group name="g">${sequence(content)}</xs:group></xs:redefine>`,
      ),
      "old.xsd": schemaDocument(`<xs:group name="g">${sequence(a)}</xs:group>`),
    });
    expect(await codesOf(files(nested), V1_0)).toEqual([]);
    expect(await codesOf(files(self + nested), V1_0)).toEqual(["src-redefine"]);
    expect(await codesOf(files(self + nested), { xsdVersion: "1.1" })).toEqual([]);
  });
});
