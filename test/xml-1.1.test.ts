import { describe, expect, test } from "vitest";
import { compile, load } from "../src/index.js";
import { errorCodes, loadSchema, schemaDocument } from "./support/schemas.js";

const XML_1_1 = '<?xml version="1.1"?>';
const module = await loadSchema(`<xs:element name="any"/>
  <xs:element name="e"><xs:complexType><xs:simpleContent><xs:extension base="xs:string">
    <xs:attribute name="a"/>
  </xs:extension></xs:simpleContent></xs:complexType></xs:element>`);

describe("reading", () => {
  test("NEL and LS end lines in XML 1.1 alone", () => {
    const xml = "<e>a\x85b\r\x85c\u2028\nd\r\u2028e</e>";
    expect(module.parse(XML_1_1 + xml).value).toEqual({ $value: "a\nb\nc\n\nd\n\ne" });
    expect(module.parse(xml).value).toEqual({ $value: "a\x85b\n\x85c\u2028\nd\n\u2028e" });
  });

  test("results do not depend on where the input is cut", () => {
    const bytes = new TextEncoder().encode(
      `${XML_1_1}\u2028<any\x85>é\r\x85€\u2028 <e b=""/>\x80</any>`,
    );
    const whole = module.validate(bytes);
    expect(whole.errors).toMatchObject([
      { code: "cvc-complex-type", line: 5, column: 5 },
      { code: "xml-character", line: 5, column: 11 },
    ]);
    for (let cut = 0; cut < bytes.length; cut++) {
      const validator = module.createValidator();
      validator.write(bytes.subarray(0, cut));
      validator.write(bytes.subarray(cut));
      expect(validator.end()).toEqual(whole);
    }
  });

  test("lines are counted across many windows", () => {
    const bytes = new TextEncoder().encode(
      `${XML_1_1}<any>${"a\u2028".repeat(200_000)}<e b=""/></any>`,
    );
    expect(module.validate(bytes).errors).toMatchObject([{ line: 200_001, column: 4 }]);
  });

  test.each([
    ["<e>&#1;</e>", ["xml-legal-character"], []],
    ["<e>&#0;</e>", ["xml-legal-character"], ["xml-legal-character"]],
    ["<e>\x01</e>", ["xml-character"], ["xml-character"]],
    ["<e><!--\x7f--></e>", [], ["xml-character"]],
    ['<any xmlns:p="urn:p"><x xmlns:p=""/><p:x/></any>', ["xml-namespace"], []],
    ['<any xmlns:p="urn:p"><p:x xmlns:p=""/></any>', ["xml-namespace"], ["xml-prefix-declared"]],
  ])("%j", (xml, inXml10, inXml11) => {
    expect(errorCodes(module, xml)).toEqual(inXml10);
    expect(errorCodes(module, XML_1_1 + xml)).toEqual(inXml11);
  });

  test("an entity may hold control characters", () => {
    const entity = `<!ENTITY c "<e a='&#2;'>&#1;<![CDATA[&#3;]]>&#x85;</e>">`;
    const { value } = module.parse(`${XML_1_1}<!DOCTYPE any [${entity}]><any>&c;</any>`);
    const [element] = (value as { $content: Parameters<typeof module.parse>[0][] }).$content;
    expect(module.parse(element!).value).toEqual({ a: "\x02", $value: "\x01\x03\x85" });
  });

  test("a schema document may be XML 1.1", async () => {
    const body = '<xs:element\x85name="e" type="xs:string" fixed="&c;&#2;"/>';
    const content = `${XML_1_1}<!DOCTYPE xs:schema [<!ENTITY c "&#1;">]>${schemaDocument(body)}`;
    const fixed = await load(await compile({ schemas: [{ uri: "main.xsd", content }] }));
    expect(fixed.parse("<e/>").value).toBe("\x01\x02");
  });
});

describe("writing", () => {
  const text = "\x01\x7f\x85\u2028\r\n";
  const root = { name: "e", value: { a: text, $value: text } };

  test("XML 1.1 keeps every character", () => {
    expect(module.parse(module.serialize(root, { xmlVersion: "1.1" }))).toEqual(root);
  });

  test("XML 1.0 is the default, and refuses control characters", () => {
    expect(() => module.serialize(root)).toThrow("U+0001 at index 0, which only XML 1.1 can hold");
  });

  test("XML 1.1 needs its declaration", () => {
    expect(() => module.serialize(root, { xmlVersion: "1.1", declaration: false })).toThrow(
      RangeError,
    );
  });
});
