import { describe, expect, it } from "vitest";
import { load } from "../src/index.js";
import { compileSchema, loadSchema } from "./support/schemas.js";
import { BARE, errorsOf, faultsOf, node, rootWith } from "./support/serialization.js";

const under = (base: string, pattern: string) =>
  `<xs:restriction base="${base}"><xs:pattern value="${pattern}"/></xs:restriction>`;

async function writerOf(type: string, options = {}) {
  const definition = type.startsWith("<") ? type : `<xs:restriction base="${type}"/>`;
  const body = `<xs:element name="r"><xs:simpleType>${definition}</xs:simpleType></xs:element>
    <xs:simpleType name="ints"><xs:list itemType="xs:int"/></xs:simpleType>`;
  const { serialize } = await load(await compileSchema(body), options);
  return (value: unknown) => serialize(node(value), BARE);
}

describe("spelling", () => {
  it.each<[string, unknown, string]>([
    ["xs:string", "a<b&c]]>\r\n\t'\"😀", "a&lt;b&amp;c]]&gt;&#13;\n\t'\"😀"],
    ["xs:boolean", false, "false"],
    ["xs:int", -0, "0"],
    ["xs:integer", 10n ** 30n, `1${"0".repeat(30)}`],
    ["xs:decimal", "1.50", "1.50"],
    ["xs:double", -Infinity, "-INF"],
    ["xs:double", NaN, "NaN"],
    ["xs:double", -0, "-0"],
    ["xs:hexBinary", Uint8Array.of(15, 183), "0FB7"],
    ["xs:base64Binary", Buffer.from("Hello"), "SGVsbG8="],
    ["ints", [1, -2], "1 -2"],
    ['<xs:union memberTypes="xs:int xs:date"/>', 5, "5"],
    ['<xs:union memberTypes="xs:int xs:date"/>', "2024-01-31", "2024-01-31"],
    [under("xs:boolean", "[01]"), true, "1"],
    [under("xs:int", "\\d{5}"), 42, "00042"],
    [under("xs:integer", "[+-]\\d{3}"), 7n, "+007"],
    [under("xs:int", "-\\d"), 0, "-0"],
    [under("xs:hexBinary", "[a-f\\d]*"), Uint8Array.of(171), "ab"],
    [under("ints", "\\d{3}( \\d{3})*"), [1, 20, 300], "001 020 300"],
    [under("ints", "\\+\\d \\d\\d"), [1, 2], "+1 02"],
  ])("writes %s %o", async (type, value, text) => {
    expect((await writerOf(type))(value)).toBe(`<r>${text}</r>`);
  });

  it.each<[string, number, string]>([
    ["xs:decimal", 1e21, `1${"0".repeat(21)}`],
    ["xs:decimal", -1.5e-7, "-0.00000015"],
    [under("xs:decimal", "\\d+\\.\\d\\d"), 3, "3.00"],
    [under("xs:decimal", "\\.\\d+"), 0.5, ".5"],
  ])("writes the number for %s %d without an exponent", async (type, value, text) => {
    expect((await writerOf(type, { decimal: "number" }))(value)).toBe(`<r>${text}</r>`);
  });

  it("escapes what an attribute would lose", async () => {
    const { serialize } = await loadSchema(rootWith('<xs:attribute name="a" type="xs:string"/>'));
    expect(serialize(node({ a: '\t\n\r"<&' }), BARE)).toBe(
      '<r a="&#9;&#10;&#13;&quot;&lt;&amp;"/>',
    );
  });
});

describe("long text", () => {
  const long = "x".repeat(50);
  const declared = (type: string) =>
    rootWith(`<xs:sequence><xs:element name="e" type="${type}" minOccurs="0"/></xs:sequence>
      <xs:attribute name="a" type="${type}"/>`);

  it.each([
    ["&", "&amp;", "&amp;"],
    ["<", "&lt;", "&lt;"],
    [">", "&gt;", "&gt;"],
    ["\r", "&#13;", "&#13;"],
    ["\n", "\n", "&#10;"],
    ["\t", "\t", "&#9;"],
    ['"', '"', "&quot;"],
    ["  😀", "  😀", "  😀"],
  ])("escapes %j as short text does", async (character, inText, inAttribute) => {
    const { serialize } = await loadSchema(declared("xs:string"));
    expect(serialize(node({ a: long + character, e: long + character }), BARE)).toBe(
      `<r a="${long}${inAttribute}"><e>${long}${inText}</e></r>`,
    );
  });

  it.each([
    ["xs:string", `${long}\0`, "value-character"],
    ["xs:string", `${long}\x1b`, "value-character"],
    ["xs:string", `${long}\ud83d`, "value-character"],
    ["xs:string", `${long}\ufffe`, "value-character"],
    ["xs:token", ` ${long}`, "value-read-back"],
    ["xs:token", `${long} `, "value-read-back"],
    ["xs:token", `${long}  x`, "value-read-back"],
    ["xs:normalizedString", `${long}\n`, "value-read-back"],
    ["xs:normalizedString", `${long}\t`, "value-read-back"],
  ])("refuses %s %j", async (type, text, code) => {
    const { serialize } = await loadSchema(declared(type));
    for (const key of ["a", "e"])
      expect(faultsOf(() => serialize(node({ [key]: text })))).toEqual([`${code} at value/${key}`]);
  });

  it("refuses the halves of a surrogate pair in neighbouring strings", async () => {
    const { serialize } = await loadSchema(
      `<xs:element name="r"><xs:complexType mixed="true">
        <xs:sequence><xs:element name="e" type="xs:string" minOccurs="0"/></xs:sequence>
      </xs:complexType></xs:element>`,
    );
    const $content = [`${long}\ud83d`, `\ude00${long}`];
    expect(faultsOf(() => serialize(node({ $content })))).toEqual([
      "value-character at value/$content/0",
      "value-character at value/$content/1",
    ]);
  });
});

describe("refusal", () => {
  it.each<[string, unknown, string]>([
    ["xs:string", 5, "value-type at value"],
    ["xs:string", null, "value-type at value"],
    ["xs:string", "a\0", "value-character at value"],
    ["xs:string", "\ud83d!", "value-character at value"],
    ["xs:string", "\uffff", "value-character at value"],
    ["xs:token", " a", "value-read-back at value"],
    ["xs:normalizedString", "a\tb", "value-read-back at value"],
    ["xs:int", 1.5, "value-type at value"],
    ["xs:int", 2 ** 53, "value-type at value"],
    ["xs:int", 2 ** 31, "cvc-maxInclusive-valid at value"],
    ["xs:date", new Date(0), "value-type at value"],
    ["xs:QName", { namespace: "", localName: "a b" }, "value-name at value/localName"],
    ["ints", [1, "2"], "value-type at value/1"],
    ['<xs:list itemType="xs:string"/>', ["a b"], "value-read-back at value/0"],
    ['<xs:list itemType="xs:string"/>', ["a", ""], "value-read-back at value/1"],
    ['<xs:union memberTypes="xs:int xs:string"/>', "5", "value-read-back at value"],
    ['<xs:union memberTypes="xs:int xs:date"/>', true, "value-type at value"],
    [under("xs:int", "\\d"), 10, "cvc-pattern-valid at value"],
  ])("refuses %s %o", async (type, value, fault) => {
    const write = await writerOf(type);
    expect(faultsOf(() => write(value))).toEqual([fault]);
  });

  it("names a character that XML 1.0 cannot hold", async () => {
    const write = await writerOf("xs:string");
    expect(errorsOf(() => write("ab\x1b"))[0]!.message).toBe(
      'property "value" has the character U+001B at index 2, which only XML 1.1 can hold',
    );
  });

  it("keeps an empty value from reading back as the default", async () => {
    const { serialize } = await loadSchema(
      rootWith(`<xs:all>
        <xs:element name="s" type="xs:string" default="x" minOccurs="0"/>
        <xs:element name="t" type="xs:token" default="x" minOccurs="0"/>
        <xs:element name="any" default="x" minOccurs="0"/></xs:all>`),
    );
    expect(serialize(node({ t: "" }), BARE)).toBe("<r><t> </t></r>");
    expect(faultsOf(() => serialize(node({ s: "", any: {} })))).toEqual([
      "value-read-back at value/s",
      "value-read-back at value/any/$content",
    ]);
  });
});
