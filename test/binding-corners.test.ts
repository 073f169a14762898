import { describe, expect, it } from "vitest";
import { loadSchema } from "./support/schemas.js";
import { BARE, errorsOf, faultsOf, node, rootWith } from "./support/serialization.js";

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

describe("one name with several declarations", () => {
  const twice = (type: string, first: string, second: string) =>
    loadSchema(
      rootWith(`<xs:sequence><xs:element name="a" type="${type}" ${first}/>
        <xs:element name="a" type="${type}" ${second}/></xs:sequence>`),
    );

  it("refuses an empty value only where the default applies", async () => {
    const { serialize, serializeEach } = await twice("xs:string", "", 'default="d"');
    expect(serialize(node({ a: ["", "x"] }), BARE)).toBe("<r><a/><a>x</a></r>");
    expect(faultsOf(() => serialize(node({ a: ["", ""] })))).toEqual([
      "value-read-back at value/a/1",
    ]);
    const drain = async () => {
      for await (const chunk of serializeEach(node({}), "/r/a", ["", ""])) void chunk;
    };
    await expect(drain()).rejects.toThrow('at value.a[1]: item 1 of "a" is empty');
  });

  it.each([
    ["xs:token", 'default="d"', "<a> </a>", ""],
    ["xs:string", 'nillable="true"', '<a xsi:nil="true"/>', null],
  ])("writes back an %s that only the one with %s gives", async (type, more, xml, value) => {
    const { parse, serialize } = await twice(type, "", more);
    const root = parse(`<r ${XSI}><a>x</a>${xml}</r>`);
    expect(root.value).toStrictEqual({ a: ["x", value] });
    expect(parse(serialize(root))).toStrictEqual(root);
  });
});

it("keeps every child of an ambiguous xs:all", async () => {
  const { parse, serialize } = await loadSchema(
    `<xs:element name="h" type="xs:int"/><xs:element name="m" type="xs:int" substitutionGroup="h"/>
    ${rootWith('<xs:all><xs:element ref="h"/><xs:element ref="m"/></xs:all>')}`,
    { lenient: true },
  );
  const xml = "<r><m>1</m><h>2</h></r>";
  expect(parse(xml).value).toStrictEqual({
    $items: [
      { name: "m", value: 1 },
      { name: "h", value: 2 },
    ],
  });
  expect(serialize(parse(xml), BARE)).toBe(xml);
});

describe("a wildcard's element", async () => {
  const { parse, serialize } = await loadSchema(
    `<xs:element name="d" default="p:x"/><xs:element name="q" type="xs:QName"/>
    ${rootWith('<xs:sequence><xs:any processContents="lax"/></xs:sequence>')}`,
  );
  const inside = (xml: string) =>
    parse(`<r xmlns:p="urn:p" xmlns:note="urn:n" xmlns:http="urn:h">${xml}</r>`);

  it.each([
    ['<p:e p:a="http://x">note: x</p:e>', {}],
    ["<d/>", {}],
    ['<e a="p:*">note:x</e>', { p: "urn:p", note: "urn:n" }],
  ])("%s holds only the prefixes that its values use", (xml, prefixes) => {
    const root = inside(xml);
    expect(root.value).toHaveProperty("$any.0.namespaces", { "": "", ...prefixes });
    expect(parse(serialize(root))).toStrictEqual(root);
  });

  it("cannot be parsed if it contains itself", () => {
    const content: never[] = [];
    const element = { namespace: "", localName: "d", attributes: [], content, namespaces: {} };
    content.push(element as never);
    expect(() => parse(element)).toThrow("contains itself");
  });
});

it("speaks of properties, not of xsi attributes", async () => {
  const { serialize } = await loadSchema(
    `<xs:complexType name="A" abstract="true"/><xs:complexType name="B"/>
    ${rootWith(`<xs:all><xs:element name="a" type="A" minOccurs="0"/>
      <xs:element name="b" type="B" minOccurs="0"/></xs:all>`)}`,
  );
  const messages = (value: object) =>
    errorsOf(() => serialize(node(value))).map(({ message }) => message);
  expect(messages({ a: {}, b: { $nil: true } })).toEqual([
    'property "a" has the abstract type "A"; name a type derived from it in "$type"',
    'property "b" is not nillable, so it cannot be nil',
  ]);
});
