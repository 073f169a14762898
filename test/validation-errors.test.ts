import { describe, expect, it } from "vitest";
import { errorCodes, loadSchema } from "./support/schemas.js";

const order = await loadSchema(
  `<xs:element name="order">
    <xs:complexType>
      <xs:sequence>
        <xs:element name="id" type="xs:int"/>
        <xs:element name="note" type="xs:string" minOccurs="0"/>
        <xs:element name="date" type="xs:date"/>
        <xs:element name="item" maxOccurs="3">
          <xs:complexType>
            <xs:attribute name="sku" type="xs:NCName" use="required"/>
            <xs:attribute name="count" type="xs:positiveInteger"/>
          </xs:complexType>
        </xs:element>
      </xs:sequence>
    </xs:complexType>
  </xs:element>
  <xs:element name="receipt" type="xs:string"/>`,
  { attributes: 'targetNamespace="urn:shop" elementFormDefault="qualified"' },
);

const [ID, DATE, ITEM] = ["<id>1</id>", "<date>2026-01-02</date>", '<item sku="a"/>'];
const wrap = (...children: string[]) =>
  `<order xmlns="urn:shop">\n${children.join("\n")}\n</order>`;
const places = (xml: string) =>
  order.validate(xml).errors.map(({ line, path }) => `${line} ${path}`);

describe("an error", () => {
  it("has the rule, the place, the path and what was found", () => {
    expect(order.validate(wrap(ID, DATE, ITEM, '<item count="1" sku="é 1"/>'))).toEqual({
      valid: false,
      truncated: false,
      errors: [
        {
          code: "cvc-datatype-valid",
          message: expect.stringContaining('the value "é 1" of attribute "sku"'),
          line: 5,
          column: 17,
          path: "/order/item[2]/@sku",
          found: "é 1",
        },
      ],
    });
  });

  it("counts columns in code points, and CRLF and CR as one line end", () => {
    const xml = `<order xmlns="urn:shop">\r\n\r<!--😀é--><id>x</id>${DATE}${ITEM}</order>`;
    expect(order.validate(xml).errors).toMatchObject([{ line: 3, column: 10 }]);
  });

  it("names what was expected with the document's prefixes, and keeps the path free of them", () => {
    const [error] = order.validate('<s:order xmlns:s="urn:shop"><s:id>1</s:id></s:order>').errors;
    expect(error).toMatchObject({ expected: ["s:note", "s:date"], path: "/order", column: 1 });
  });

  it("says so when only the namespace is wrong", () => {
    const [error] = order.validate("<order/>").errors;
    expect(error!.message).toContain('is in no namespace, but must be in the namespace "urn:shop"');
  });

  it("gives the first of a repeating element an index too", () => {
    expect(places(wrap(ID, DATE, "<item/>"))).toEqual(["4 /order/item[1]"]);
  });
});

describe("recovery", () => {
  it.each([
    ["a missing child", [ID, ITEM, ITEM], "3 /order/item[1]"],
    ["a missing last child", [ID, DATE], "1 /order"],
    ["a misspelt child", [ID, "<dat>2026-01-02</dat>", ITEM], "3 /order/dat"],
    ["a misspelt last child", [ID, DATE, '<iten sku="a"/>'], "4 /order/iten"],
    ["an unknown child with content", [ID, "<x><y>z</y></x>", DATE, ITEM], "3 /order/x"],
    ["a child too early", [ITEM, ID, DATE], "2 /order/item[1]"],
    ["a child too late", [ID, DATE, "<note/>", ITEM], "4 /order/note"],
    ["too many children", [ID, DATE, ITEM, ITEM, ITEM, ITEM, ITEM], "7 /order/item[4]"],
    ["children in a value", ["<id><b/><b/></id>", DATE, ITEM], "2 /order/id/b"],
    ["text among elements", [ID, "oops &amp; more", DATE, ITEM], "1 /order"],
    ["text in an empty element", [ID, DATE, '<item sku="a"> </item>'], "4 /order/item[1]"],
  ])("gives one error for %s", (_, children, place) => {
    expect(places(wrap(...children))).toEqual([place]);
  });

  it("goes on to later faults, also inside a misplaced child", () => {
    expect(places(wrap("<id>x</id>", '<item count="0" size="2"/>'))).toEqual([
      "2 /order/id",
      "3 /order/item[1]",
      "3 /order/item[1]/@count",
      "3 /order/item[1]/@size",
      "3 /order/item[1]",
    ]);
  });

  it("is truncated only past maxErrors", () => {
    const xml = wrap(ID, DATE, "<item/>", "<item/>");
    expect(order.validate(xml, { maxErrors: 2 })).toMatchObject({ truncated: false });
    expect(order.validate(xml, { maxErrors: 1 })).toMatchObject({ truncated: true, errors: [{}] });
    expect(order.validate(xml, { maxErrors: 0 })).toEqual({
      valid: false,
      truncated: true,
      errors: [],
    });
  });
});

describe("the option root", () => {
  const receipt = '<receipt xmlns="urn:shop"/>';

  it("requires that element", () => {
    expect(errorCodes(order, receipt)).toEqual([]);
    expect(order.validate(receipt, { root: "{urn:shop}receipt" }).valid).toBe(true);
    expect(order.validate(receipt, { root: "order" }).errors).toMatchObject([
      { code: "cvc-elt", expected: ["order"] },
    ]);
  });

  it("must name a root", () => {
    expect(() => order.validate(receipt, { root: "item" })).toThrow('"order" or "receipt"');
  });
});

describe("a fault that breaks two rules", () => {
  it("is one error for xsi:nil on an element that has content and is not nillable", () => {
    const nil = 'xmlns:i="http://www.w3.org/2001/XMLSchema-instance" i:nil="true"';
    expect(places(wrap(`<id ${nil}>1</id>`, DATE, ITEM))).toEqual(["2 /order/id/@xsi:nil"]);
  });

  it.each([
    ["required", "cvc-complex-type"],
    ["optional", "cvc-identity-constraint"],
  ])("is one error for a key whose %s attribute is missing", async (use, code) => {
    const module = await loadSchema(`<xs:element name="a">
      <xs:complexType><xs:attribute name="id" use="${use}"/></xs:complexType>
      <xs:key name="k"><xs:selector xpath="."/><xs:field xpath="@id"/></xs:key>
    </xs:element>`);
    expect(errorCodes(module, "<a/>")).toEqual([code]);
  });
});
