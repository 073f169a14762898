import { describe, expect, it } from "vitest";
import { errorCodes, loadSchema } from "./support/schemas.js";

const module = await loadSchema(`
  <xs:element name="a"/>
  <xs:element name="lines" type="xs:string" fixed="x&#10;y&#10;&#13;&lt;"/>
  <xs:element name="picture" type="xs:ENTITY"/>
  <xs:element name="b">
    <xs:complexType><xs:attribute name="v" type="xs:string" use="required" fixed="p q&#9;"/></xs:complexType>
  </xs:element>`);

it.each([
  ["", "xml-unexpected-end"],
  ["<a>", "xml-unexpected-end"],
  ["<a></ab>", "xml-element-type-match"],
  ["<a/><a/>", "xml-syntax"],
  ["<a x='1' x='2'/>", "xml-unique-attribute"],
  ["<a xmlns:p='u' xmlns:q='u' p:x='1' q:x='2'/>", "xml-unique-attribute"],
  ["<a x='1'y='2'/>", "xml-syntax"],
  ["<a x='<'/>", "xml-syntax"],
  ["<a><p:b xmlns:p='u'/><p:b/></a>", "xml-prefix-declared"],
  ["<a xmlns:p=''/>", "xml-namespace"],
  ["<a xmlns:xml='u'/>", "xml-namespace"],
  ["<a>]]></a>", "xml-syntax"],
  ["<a>x & y</a>", "xml-reference"],
  ["<a>&nbsp;</a>", "xml-entity-declared"],
  ["<a>&#0;</a>", "xml-legal-character"],
  ["<a>\x01</a>", "xml-character"],
  ["<a>\0</a>", "xml-character"],
  ["<a>\ud800</a>", "xml-encoding"],
  ["<a><!-- -- --></a>", "xml-syntax"],
  ["\n<?xml version='1.0'?><a/>", "xml-declaration"],
  ["<!DOCTYPE a [<!ELEMENT a (b|c,d)>]><a/>", "xml-syntax"],
  ["<!DOCTYPE a [<!ENTITY e '&e;'>]><a>&e;</a>", "xml-no-recursion"],
  ["<!DOCTYPE a [<!ENTITY e '<a>'>]><a>&e;</a></a>", "xml-unexpected-end"],
  ["<!DOCTYPE a [<!ENTITY e '</a>'>]><a>&e;", "xml-entity"],
])("refuses %j", (xml, code) => {
  expect(errorCodes(module, xml)).toEqual([code]);
});

it.each([
  [[0xe9]],
  [[0xc0, 0xaf]],
  [[0xed, 0xa0, 0x80]],
  [[0xef, 0xbf, 0xbe]],
  [[0xf4, 0x90, 0x80, 0x80]],
])("refuses the bytes %j as UTF-8", (bytes) => {
  const xml = Buffer.concat([Buffer.from("<a>"), Buffer.from(bytes), Buffer.from("</a>")]);
  expect(module.validate(xml).errors).toMatchObject([{ code: "xml-encoding", column: 4 }]);
});

it("normalizes line ends and attribute values, but not what references give", () => {
  expect(errorCodes(module, "<lines>x\r\n<![CDATA[y\r]]>&#13;&lt;</lines>")).toEqual([]);
  expect(errorCodes(module, "<b v='p\r\nq&#9;'/>")).toEqual([]);
  expect(errorCodes(module, "<b v='p q\t'/>")).toEqual(["cvc-au"]);
});

describe("the internal subset", () => {
  it("supplies entities, also from parameter entities, and attribute defaults", () => {
    const subset = `<!ENTITY % d "<!ENTITY p 'p'>">%d;<!ATTLIST b v CDATA '&p; q&#9;'><!ENTITY e '<b/>'>`;
    expect(errorCodes(module, `<!DOCTYPE a [${subset}]><a>&e;</a>`)).toEqual([]);
  });

  it("puts an error inside an entity at its reference", () => {
    const { errors } = module.validate("<!DOCTYPE a [<!ENTITY e '\n<b/>'>]>\n<a> &e;</a>");
    expect(errors).toMatchObject([{ line: 3, column: 5, path: "/a/b" }]);
  });

  it("declares the unparsed entities that ENTITY values name", () => {
    const doctype = "<!DOCTYPE picture [<!ENTITY logo SYSTEM 'logo.png' NDATA png>]>";
    expect(errorCodes(module, `${doctype}<picture>logo</picture>`)).toEqual([]);
    expect(errorCodes(module, `${doctype}<picture>photo</picture>`)).toHaveLength(1);
  });

  it("does not call valid what only an external entity could tell", () => {
    expect(errorCodes(module, "<!DOCTYPE a SYSTEM 'a.dtd'><a/>")).toEqual([]);
    expect(errorCodes(module, "<!DOCTYPE a SYSTEM 'a.dtd'><a>&e;</a>")).toEqual([
      "unresolved-entity",
    ]);
  });

  it("stops runaway expansion", () => {
    const levels = Array.from(
      { length: 12 },
      (_, n) => `<!ENTITY e${n + 1} '${`&e${n};`.repeat(10)}'>`,
    );
    const xml = `<!DOCTYPE a [<!ENTITY e0 ''>${levels.join("")}]><a>&e12;</a>`;
    expect(module.validate(xml, { maxEntityExpansion: 9999 }).errors).toMatchObject([
      { code: "limit-entity-expansion" },
    ]);
  });
});
