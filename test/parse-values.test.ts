import { describe, expect, test } from "vitest";
import { load } from "../src/index.js";
import { compileSchema } from "./support/schemas.js";

const restriction = (base, facets) =>
  `<xs:simpleType><xs:restriction base="xs:${base}">${facets}</xs:restriction></xs:simpleType>`;
const oneOf = (base, ...values) =>
  restriction(base, values.map((value) => `<xs:enumeration value="${value}"/>`).join(""));
const union = (members) => `<xs:simpleType><xs:union memberTypes="${members}"/></xs:simpleType>`;
const list = (item) => `<xs:simpleType><xs:list itemType="${item}"/></xs:simpleType>`;

/** Parses the text as an attribute, as a plain leaf and as an element that has to be opened. */
async function parseEverywhere(type: string, text: string, options = {}) {
  const definition = (type.startsWith("<") ? type : restriction(type, "")).replace(
    ">",
    ' name="T">',
  );
  const schema = await compileSchema(`${definition}
    <xs:element name="r"><xs:complexType>
      <xs:sequence><xs:element name="e" type="T" maxOccurs="3"/></xs:sequence>
      <xs:attribute name="a" type="T"/>
    </xs:complexType></xs:element>`);
  const { safeParse } = await load(schema, options);
  return safeParse(
    `<r xmlns:p="urn:p" a="${text}"><e>${text}</e><e>${text}</e><e>${text}<!----></e></r>`,
  );
}

const everywhere = (value) => ({
  valid: true,
  root: { name: "r", value: { a: value, e: [value, value, value] } },
});

test.each([
  ["string", " a  é😀 ", " a  é😀 "],
  ["string", "", ""],
  ["string", "x".repeat(100), "x".repeat(100)],
  ["normalizedString", " a&#9;b", " a b"],
  ["token", " a  b ", "a b"],
  ["boolean", " 1 ", true],
  ["boolean", "false", false],
  ["int", " -012 ", -12],
  ["int", "-0", 0],
  ["int", "+0000000000000000007", 7],
  ["long", "9223372036854775807", 9223372036854775807n],
  ["integer", "+5", 5n],
  ["decimal", " 1.50 ", "1.50"],
  ["double", "-INF", -Infinity],
  ["double", "-0", -0],
  ["double", "-12.345", -12.345],
  ["double", "NaN", NaN],
  ["float", "1.1e1", 11],
  [restriction("double", '<xs:pattern value="\\d\\.\\d0"/>'), "1.50", "1.50"],
  ["date", " 2024-02-29 ", "2024-02-29"],
  ["hexBinary", "0fB7", new Uint8Array([15, 183])],
  ["base64Binary", "SG Vs bG8=", new TextEncoder().encode("Hello")],
  ["QName", " p:x ", { namespace: "urn:p", localName: "x" }],
  ["QName", "x", { namespace: "", localName: "x" }],
  [list("xs:int"), " 1  2 ", [1, 2]],
  [list("xs:int"), "", []],
  [union("xs:int xs:token"), " 01 ", 1],
  [union("xs:int xs:token"), " a ", "a"],
  [union("xs:decimal xs:double"), " 1e0 ", "1e0"],
  [oneOf("token", "a b", "c"), " a  b ", "a b"],
  [oneOf("token", "a b", "c"), "c", "c"],
  [oneOf("decimal", "1.50", "2"), "01.5", "1.50"],
  [oneOf("float", "1.1", "2"), "1.10000001", 1.1],
  [oneOf("integer", "01", "2"), "+1", 1],
])("%s reads %j", async (type, text, value) => {
  expect(await parseEverywhere(type, text)).toStrictEqual(everywhere(value));
});

test("base64 of any length reads back, with or without line breaks", async () => {
  const { parse } = await load(
    await compileSchema('<xs:element name="b" type="xs:base64Binary"/>'),
  );
  for (let length = 0; length < 40; length++) {
    const octets = Uint8Array.from({ length }, (_, index) => 255 - index * 37);
    const text = Buffer.from(octets).toString("base64");
    for (const spelling of [text, text.replace(/.{8}/g, "$&\n"), text.replace(/.{7}/g, " $&")]) {
      expect(parse(`<b>${spelling}</b>`).value).toStrictEqual(octets);
    }
  }
});

describe("with numbers for integers and decimals", () => {
  const options = { integer: "number", decimal: "number" };

  test.each([
    ["decimal", "-1.10", -1.1],
    ["decimal", ".3", 0.3],
    ["decimal", "0.300000000000000040", 0.1 + 0.2],
    ["decimal", "-0.00000000000000000", 0],
    ["integer", "9007199254740991", 2 ** 53 - 1],
  ])("%s reads %j", async (type, text, value) => {
    expect(await parseEverywhere(type, text, options)).toStrictEqual(everywhere(value));
  });

  test.each([
    ["integer", "9007199254740993"],
    ["integer", `1${"0".repeat(400)}`],
    ["decimal", "0.12345678901234567890"],
    ["decimal", `0.${"0".repeat(400)}1`],
    [list("xs:long"), "1 9007199254740993"],
  ])("%s refuses to round %j", async (type, text) => {
    expect(await parseEverywhere(type, text, options)).toMatchObject({
      valid: false,
      errors: [{ code: "limit-precision", path: "/r/@a" }],
    });
  });

  test("an element that would lose digits is named", async () => {
    const schema = await compileSchema(`<xs:element name="r"><xs:complexType><xs:sequence>
      <xs:element name="e" type="xs:long" maxOccurs="2"/></xs:sequence></xs:complexType></xs:element>`);
    const { safeParse } = await load(schema, { integer: "number" });
    expect(safeParse("<r><e>1</e><e>9007199254740993</e></r>")).toMatchObject({
      errors: [{ code: "limit-precision", path: "/r/e[2]", column: 12 }],
    });
  });
});
