import { describe, expect, test } from "vitest";
import { generate } from "../src/index.js";
import { compileSchema, errorCodes, loadSchema, schemaFaults } from "./support/schemas.js";
import { BARE, errorsOf, faultsOf, node, rootWith } from "./support/serialization.js";
import { SAME, userProgram } from "./support/user-program.js";

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
const extension = (base: string, content: string, name = "") =>
  `<xs:complexType ${name && `name="${name}"`}><xs:complexContent><xs:extension base="${base}">${content}</xs:extension></xs:complexContent></xs:complexType>`;
const child = (name: string) =>
  `<xs:sequence><xs:element name="${name}" type="xs:int" maxOccurs="9"/></xs:sequence>`;
const TYPES = `<xs:complexType name="Shape"><xs:attribute name="kind" type="xs:string"/></xs:complexType>
  ${extension("Shape", child("radius"), "Circle")}${extension("Circle", child("hole"), "Ring")}`;
const shapes = (declared: string) => `${TYPES}<xs:element name="r" ${declared}>
  <xs:alternative test="xs:int(@kind) gt 0" type="xs:error"/>
  <xs:alternative test="@kind = 'circle'" type="Circle"/>
  <xs:alternative test="@kind = 'square'">${extension("Shape", child("side"))}</xs:alternative>
</xs:element>`;

describe.each(['type="Shape"', ""])("alternatives of an element with %j", (declared) => {
  test("select the first type whose test holds; an error in a test makes it false", async () => {
    const module = await loadSchema(shapes(declared));
    expect(errorCodes(module, '<r kind="other"/>')).toEqual([]);
    expect(errorCodes(module, '<r kind="circle"/>')).toEqual(["cvc-complex-type"]);
    expect(module.validate('<r kind="1"><x/></r>').errors).toMatchObject([
      { code: "cvc-type", message: expect.stringContaining('"xs:int(@kind) gt 0" holds') },
    ]);
    expect(errorCodes(module, `<r ${XSI} kind="circle" xsi:type="Shape"/>`)).toEqual(["cvc-elt"]);
  });

  test.each([
    ['<r kind="circle"><radius>1</radius></r>', { $type: "Circle", kind: "circle", radius: [1] }],
    ['<r kind="square"><side>2</side></r>', { $type: "r#square", kind: "square", side: [2] }],
    [`<r ${XSI} xsi:type="Circle"><radius>1</radius></r>`, { $type: "Circle", radius: [1] }],
    [
      `<r ${XSI} xsi:type="Ring" kind="circle"><radius>2</radius><hole>1</hole></r>`,
      { $type: "Ring", kind: "circle", radius: [2], hole: [1] },
    ],
    ["<r/>", {}],
  ])("read and write %s", async (xml, value) => {
    const module = await loadSchema(shapes(declared));
    expect(module.parse(xml)).toEqual(node(value));
    expect(module.serialize(node(value), BARE)).toBe(xml);
  });

  test("refuse a $type that the attributes contradict", async () => {
    const module = await loadSchema(shapes(declared));
    const write = (value: object) => () => module.serialize(node(value));
    expect(errorsOf(write({ $type: "r#square", kind: "circle", side: [1] }))).toMatchObject([
      {
        path: ["value", "$type"],
        message: `property "$type" must be "Circle", since "@kind = 'circle'" holds`,
      },
    ]);
    expect(faultsOf(write({ $type: "r#square", side: [1] }))).toEqual([
      "value-type at value/$type",
    ]);
    expect(faultsOf(write({ $type: "Circle", kind: "1", radius: [1] }))).toEqual([
      "cvc-type at value",
    ]);
  });

  test("lie on the paths of parseEach and serializeEach", async () => {
    const module = await loadSchema(shapes(declared));
    const text = module.serializeEach(
      node({ $type: "r#square", kind: "square" }),
      "/r/side",
      [1, 2],
    );
    const sides = [];
    for await (const side of module.parseEach(text, "/r/side")) sides.push(side);
    expect(sides).toEqual([1, 2]);
  });

  test("are a union that $type narrows", async () => {
    const program = userProgram(
      await generate(await compileSchema(shapes(declared))),
      `import { parse, type RSquare } from "./index.js"; ${SAME}
      const { value } = parse("");
      if (value.$type === "Circle") same<typeof value.radius, number[]>(true);
      if (value.$type === "r#square") same<typeof value.side, RSquare["side"]>(true);`,
    );
    expect(program.faults()).toEqual([]);
  });
});

describe("inheritable attributes", () => {
  const schema = rootWith(`<xs:sequence>
      <xs:element name="v" type="xs:anySimpleType" nillable="true" minOccurs="0">
        <xs:alternative test="@as = 'number'" type="xs:byte"/>
        <xs:alternative test="@as = 'flag' or @hidden" type="xs:boolean"/>
      </xs:element>
      <xs:element ref="r" minOccurs="0" maxOccurs="2"/>
    </xs:sequence>
    <xs:attribute name="as" type="xs:string" inheritable="true"/><xs:attribute name="hidden"/>`);

  test.each([
    ['<r hidden=""><v>1</v></r>', { hidden: "", v: "1" }],
    [
      '<r as="number"><r as="flag"><v>true</v></r><r><v>1</v></r></r>',
      {
        as: "number",
        r: [
          { as: "flag", v: { $type: "boolean", $value: true } },
          { v: { $type: "byte", $value: 1 } },
        ],
      },
    ],
    [
      `<r ${XSI} as="flag"><v xsi:nil="true"/></r>`,
      { as: "flag", v: { $nil: true, $type: "boolean" } },
    ],
  ])("reach the tests from the nearest ancestor in %s", async (xml, value) => {
    const module = await loadSchema(schema);
    expect(module.parse(xml)).toEqual(node(value));
    expect(module.serialize(node(value), BARE)).toBe(xml);
  });

  test("may be defaults", async () => {
    const module = await loadSchema(schema.replace('inheritable="true"', '$& default="number"'));
    expect(errorCodes(module, "<r><v>x</v></r>")).toEqual(["cvc-datatype-valid"]);
    expect(module.serialize(node({ v: { $type: "byte", $value: 1 } }), BARE)).toBe(
      "<r><v>1</v></r>",
    );
  });
});

test("a default that would change the selection is not written", async () => {
  const module = await loadSchema(`<xs:element name="r">
    <xs:alternative test="not(@a)"><xs:complexType><xs:attribute name="a" default="x"/></xs:complexType></xs:alternative>
  </xs:element>`);
  expect(module.serialize(module.parse("<r/>"), BARE)).toBe("<r/>");
});

test("a default keeps the schema's prefixes where only an alternative makes it a QName", async () => {
  const module = await loadSchema(
    '<xs:element name="r" default="xs:a"><xs:alternative type="xs:QName"/></xs:element>',
  );
  const $value = { namespace: "http://www.w3.org/2001/XMLSchema", localName: "a" };
  expect(module.parse("<r/>")).toEqual(node({ $type: "QName", $value }));
});

test("nothing is valid against xs:error", async () => {
  const module = await loadSchema(rootWith('<xs:attribute name="a" type="xs:error"/>'));
  expect(errorCodes(module, "<r/>")).toEqual([]);
  expect(errorCodes(module, '<r a=""/>')).toEqual(["cvc-datatype-valid"]);
});

const element = (alternatives: string, more = "") =>
  `<xs:element name="e" type="Shape" ${more}>${alternatives}</xs:element>`;
const CIRCLE = '<xs:alternative test="@kind" type="Circle"/>';
const restricting = (
  base: string,
  own: string,
) => `<xs:complexType name="B">${base}</xs:complexType>
  <xs:complexType name="D"><xs:complexContent><xs:restriction base="B">${own}</xs:restriction></xs:complexContent></xs:complexType>`;
const sequence = (...parts: string[]) => `<xs:sequence>${parts.join("")}</xs:sequence>`;

test.each([
  ["src-ta", element('<xs:alternative test="@kind"/>')],
  ["src-element", element(`<xs:alternative type="Circle"/>${CIRCLE}`)],
  ["e-props-correct", element('<xs:alternative type="xs:int"/>')],
  ["e-props-correct", element(CIRCLE, 'block="extension"')],
  ["XPST0008", element('<xs:alternative test="$value" type="Circle"/>')],
  ["cos-element-consistent", rootWith(sequence(element(CIRCLE), element("")))],
  [undefined, rootWith(sequence(element(CIRCLE), element(CIRCLE)))],
  ["cos-content-act-restrict", restricting(sequence(element(CIRCLE)), sequence(element("")))],
  [undefined, restricting(sequence(element(CIRCLE)), sequence(element(CIRCLE)))],
  [
    "derivation-ok-restriction",
    restricting('<xs:attribute name="a" inheritable="true"/>', '<xs:attribute name="a"/>'),
  ],
])("the schema gets %s (%#)", async (code, body) => {
  expect((await schemaFaults(TYPES + body)).map((fault) => fault.code)).toEqual(code ? [code] : []);
});
