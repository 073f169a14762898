import { describe, expect, it } from "vitest";
import { loadSchema } from "./support/schemas.js";
import { BARE, faultsOf, node, rootWith } from "./support/serialization.js";

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

const { serialize } = await loadSchema(`
  ${rootWith(`<xs:sequence>
    <xs:element name="n" type="xs:int" minOccurs="0" maxOccurs="9" nillable="true"/>
    <xs:element name="base" type="Base" minOccurs="0" nillable="true"/>
    <xs:element ref="head" minOccurs="0"/>
    <xs:element name="p" minOccurs="0"><xs:complexType mixed="true">
      <xs:sequence><xs:element ref="r" minOccurs="0" maxOccurs="9"/></xs:sequence>
    </xs:complexType></xs:element>
    <xs:element name="toString" type="xs:string" minOccurs="0"/>
    <xs:element name="__proto__" type="xs:string" minOccurs="0"/>
    <xs:element ref="r" minOccurs="0"/>
    <xs:any namespace="##other" processContents="skip" minOccurs="0"/>
  </xs:sequence><xs:attribute name="a" type="xs:int"/><xs:attribute name="n" type="xs:int"/>`)}
  <xs:element name="head" type="xs:string"/>
  <xs:element name="member" type="xs:token" substitutionGroup="head"/>
  <xs:complexType name="Base"><xs:attribute name="id" type="xs:int"/></xs:complexType>
  <xs:complexType name="More"><xs:complexContent><xs:extension base="Base">
    <xs:sequence><xs:element name="x" type="xs:int"/></xs:sequence>
  </xs:extension></xs:complexContent></xs:complexType>
  <xs:simpleType name="Padded"><xs:restriction base="xs:int"><xs:pattern value="\\d{3}"/></xs:restriction></xs:simpleType>`);

describe("structure", () => {
  it.each<[string, unknown, string]>([
    [
      "schema order",
      { r: {}, n: [1, 2], "@n": 4, a: 3 },
      '<r a="3" n="4"><n>1</n><n>2</n><r/></r>',
    ],
    ["absent properties", { a: undefined, other: undefined, n: [] }, "<r/>"],
    ["no inherited properties", Object.create({ a: 1 }), "<r/>"],
    ["__proto__", JSON.parse('{"__proto__":"x"}'), "<r><__proto__>x</__proto__></r>"],
    ["a substitute", { head: { name: "member", value: "m" } }, "<r><member>m</member></r>"],
    ["mixed content", { p: { $content: ["a", node({}), "b"] } }, "<r><p>a<r/>b</p></r>"],
    ["null", { n: [null] }, `<r ${XSI}><n xsi:nil="true"/></r>`],
    ["$nil", { base: { $nil: true, id: 1 } }, `<r ${XSI}><base xsi:nil="true" id="1"/></r>`],
    [
      "$type",
      { base: { $type: "More", x: 1 } },
      `<r ${XSI}><base xsi:type="More"><x>1</x></base></r>`,
    ],
    [
      "$xsi",
      { n: [1, 2], $xsi: { n: { 1: { type: "Padded" } } } },
      `<r ${XSI}><n>1</n><n xsi:type="Padded">002</n></r>`,
    ],
  ])("writes %s", (_, value, xml) => {
    expect(serialize(node(value), BARE)).toBe(xml);
  });

  it("writes any depth", () => {
    let value = {};
    for (let depth = 0; depth < 50_000; depth++) value = { r: value };
    expect(serialize(node(value), { ...BARE, maxDepth: Infinity })).toBe(
      `${"<r>".repeat(50_000)}<r/>${"</r>".repeat(50_000)}`,
    );
  });

  it("refuses a cycle, but not an object that is used twice", () => {
    const shared = node({ n: [1] });
    expect(serialize(node({ p: { $content: [shared, shared] } }))).toContain("</r><r>");
    const value = { r: { r: {} } };
    value.r.r = value;
    expect(faultsOf(() => serialize(node(value)))).toEqual(["value-cycle at value/r/r"]);
  });
});

describe("options", () => {
  it("declares the encoding by default", () => {
    expect(serialize(node({}))).toBe('<?xml version="1.0" encoding="UTF-8"?><r/>');
  });

  it("indents, except in mixed and wildcard content", () => {
    const any = (content: unknown[]) => ({
      namespace: "urn:x",
      localName: "x",
      attributes: [],
      content,
      namespaces: { "": "urn:x" },
    });
    const value = { p: { $content: [node({ n: [1] })] }, r: { n: [2] }, $any: [any([any([])])] };
    expect(serialize(node(value), { indent: 2 }).split("\n")).toEqual([
      '<?xml version="1.0" encoding="UTF-8"?>',
      "<r>",
      "  <p><r><n>1</n></r></p>",
      "  <r>",
      "    <n>2</n>",
      "  </r>",
      '  <x xmlns="urn:x"><x/></x>',
      "</r>",
      "",
    ]);
    expect(serialize(node({ r: {} }), { ...BARE, indent: "\t" })).toBe("<r>\n\t<r/>\n</r>\n");
  });

  it("writes location hints", () => {
    const schemaLocation = { "": "my r.xsd", "urn:x": "x.xsd" };
    expect(serialize(node({}), { ...BARE, schemaLocation })).toBe(
      `<r ${XSI} xsi:schemaLocation="urn:x x.xsd" xsi:noNamespaceSchemaLocation="my%20r.xsd"/>`,
    );
  });

  it.each([
    { indent: "--" },
    { indent: -1 },
    { prefixes: { "a:b": "urn:x" } },
    { prefixes: { xml: "urn:x" } },
    { prefixes: { a: "" } },
  ])("refuses %o", (options) => expect(() => serialize(node({}), options)).toThrow(RangeError));
});
