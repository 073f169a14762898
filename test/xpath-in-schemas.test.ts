import { describe, expect, test } from "vitest";
import { compileSchema, errorCodes, loadSchema } from "./support/schemas.js";
import { BARE, errorsOf } from "./support/serialization.js";
import { assertionSchema } from "./support/xpath.js";

const choosing = (condition: string, attributes: string) => `
  <xs:complexType name="Base">${attributes}</xs:complexType>
  <xs:complexType name="Other"><xs:complexContent><xs:extension base="Base"/></xs:complexContent></xs:complexType>
  <xs:element name="r" type="Base"><xs:alternative test="${condition}" type="Other"/></xs:element>`;

describe("a test that passes a limit is not false", () => {
  const HUGE = "count(for $i in 1 to 2 return 1 to 1000000000) gt 0";
  const limited = `<xs:simpleType><xs:restriction base="xs:int"><xs:assertion test="${HUGE}"/></xs:restriction></xs:simpleType>`;
  const text = '<xs:simpleType><xs:restriction base="xs:string"/></xs:simpleType>';
  test.each([
    ["an assertion", assertionSchema([HUGE]), "<root/>"],
    ["an alternative", choosing(HUGE, ""), "<r/>"],
    ["a facet", `<xs:element name="r">${limited}</xs:element>`, "<r>1</r>"],
    [
      "a union",
      `<xs:element name="r"><xs:simpleType><xs:union>${limited}${text}</xs:union></xs:simpleType></xs:element>`,
      "<r>1</r>",
    ],
  ])("in %s", async (_, schema, xml) => {
    expect(errorCodes(await loadSchema(schema), xml)).toEqual(["limit-xpath"]);
  });
});

test.each([
  ["matches('a', '[')", ["FORX0002"]],
  ["replace('a', 'a', 'b', 'g')", ["FORX0001"]],
  ["replace('a', 'a', '[')", []],
])("the warnings for %s are %j", async (expression, codes) => {
  const { warnings } = await compileSchema(assertionSchema([expression]));
  expect(warnings.map(({ code }) => code)).toEqual(codes);
});

test.each([
  ["", "file:///sub/"],
  ['xml:base="http://example.com/a/b.xsd"', "http://example.com/a/sub/"],
])("xml:base gives the static base URI, in a schema with %j", async (attributes, uri) => {
  const schema = assertionSchema([`static-base-uri() = '${uri}'`]).replace(
    "<xs:complexType",
    '$& xml:base="sub/"',
  );
  expect(errorCodes(await loadSchema(schema, { attributes }), "<root/>")).toEqual([]);
});

test("location hints have their types", async () => {
  const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
  const schema = assertionSchema(["data(@xsi:schemaLocation)[2] instance of xs:anyURI"]);
  const module = await loadSchema(schema, { attributes: XSI });
  expect(errorCodes(module, `<root ${XSI} xsi:schemaLocation="urn:a a.xsd"/>`)).toEqual([]);
});

describe("serialize", () => {
  test("spells a boolean as the digit that a test asks for", async () => {
    const attributes =
      '<xs:attribute name="a" type="xs:boolean"/><xs:attribute name="b" type="xs:boolean"/>';
    const module = await loadSchema(choosing("@b = '1'", attributes));
    const xml = '<r a="true" b="1"/>';
    expect(module.serialize(module.parse(xml), BARE)).toBe(xml);
  });

  test("notices when the prefixes that it chose select another type", async () => {
    const module = await loadSchema(choosing("name() = 'p:r'", ""), {
      attributes: 'targetNamespace="urn:a" xmlns="urn:a"',
    });
    const root = module.parse('<r xmlns="urn:a"/>');
    expect(module.parse(module.serialize(root, { prefixes: { q: "urn:a" } }))).toEqual(root);
    expect(errorsOf(() => module.serialize(root, { prefixes: { p: "urn:a" } }))).toMatchObject([
      { code: "value-read-back" },
    ]);
  });
});
