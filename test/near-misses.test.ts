import { describe, expect, it } from "vitest";
import type { GeneratedModule } from "../src/index.js";
import { loadSchema } from "./support/schemas.js";

function onlyMessage(module: GeneratedModule, xml: string) {
  const messages = module.validate(xml).errors.map(({ message }) => message);
  expect(messages).toHaveLength(1);
  return messages[0]!;
}

const ORDER = `<xs:element name="order"><xs:complexType><xs:sequence>
    <xs:element name="buyer" type="Party"/>
    <xs:element name="note" minOccurs="0"/>
    <xs:element name="due" minOccurs="0"/>
    <xs:element name="total" minOccurs="0"/>
  </xs:sequence><xs:attribute name="number" use="required"/></xs:complexType></xs:element>
  <xs:complexType name="Party"/>
  <xs:complexType name="Company"><xs:complexContent><xs:extension base="Party"/></xs:complexContent></xs:complexType>`;
const TARGET = 'targetNamespace="urn:shop" xmlns="urn:shop"';
const local = await loadSchema(ORDER, { attributes: TARGET });
const qualified = await loadSchema(ORDER, {
  attributes: `${TARGET} elementFormDefault="qualified"`,
});
const order = (content: string, attributes = 'number="1"') =>
  `<s:order xmlns:s="urn:shop" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" ${attributes}>${content}</s:order>`;
const NOT_IN_SHOP = 'it is in no namespace, but must be in the namespace "urn:shop"';
const NOT_IN_NONE = 'it is in the namespace "urn:shop", but must be in no namespace';

describe("a near miss of a name", () => {
  it.each([
    ['<order number="1"><buyer/><note/></order>', NOT_IN_SHOP],
    ['<order xmlns="urn:shops"/>', 'it is in the namespace "urn:shops", but must be in'],
    ['<Order xmlns="urn:shop"/>', 'did you mean "order"?'],
    ['<order xmlns="urn:shop" number="1"><buyer/><note/><total/></order>', NOT_IN_NONE],
    [order("<s:buyer/><note/>"), NOT_IN_NONE],
    [order("<buyer/>", 's:number="1"'), NOT_IN_NONE],
    [order("<buyer/>", 'nubmer="1"'), 'did you mean "number"?'],
    [order("<BUYER/>"), 'did you mean "buyer"?'],
    [order("<buyer/><totall/>"), 'did you mean "total"?'],
    [order('<buyer xsi:type="s:company"/>'), 'did you mean "s:Company"?'],
    [order('<buyer xsi:type="Company"/>'), NOT_IN_SHOP],
    [order("<buyer/><total/><note/><due/>"), 'it is out of order, and cannot follow "total"'],
    [order("<note/><buyer/>"), "it is out of order, or an element is missing before it"],
    [order("<buyer/><note/><note/>"), "it occurs too often"],
  ])("is one error that names the cause: %s", (xml, cause) => {
    expect(onlyMessage(local, xml)).toContain(cause);
  });

  it("is an error for each wrong namespace declaration", () => {
    const { errors } = local.validate(order('<buyer xmlns="urn:x"/><note xmlns="urn:x"/>'));
    expect(errors.map(({ found }) => found)).toEqual(["buyer", "note"]);
  });

  it("is one error for children that all lack their prefix", () => {
    expect(onlyMessage(qualified, order("<buyer/><note/><due/>"))).toContain(NOT_IN_SHOP);
  });

  it("gets no guess when nothing is near", () => {
    expect(onlyMessage(local, order("<buyer/><shipping/>"))).not.toContain("did you mean");
  });

  it("is named when a wildcard takes the attribute", async () => {
    const module = await loadSchema(`<xs:element name="a"><xs:complexType>
      <xs:attribute name="code" use="required"/><xs:anyAttribute processContents="lax"/>
    </xs:complexType></xs:element>`);
    expect(onlyMessage(module, '<a Code="1"/>')).toContain('"code"; "Code" is another name');
  });
});

describe("a near miss of a value", () => {
  const enumeration = (values: string[]) =>
    loadSchema(`<xs:element name="a"><xs:simpleType><xs:restriction base="xs:token">
      ${values.map((value) => `<xs:enumeration value="${value}"/>`).join("")}
    </xs:restriction></xs:simpleType></xs:element>`);

  it.each([
    ["decimal", "12,50", "a comma is not allowed: decimals follow a point"],
    ["double", "1.234,5", "a comma is not allowed"],
    ["int", "1,000", "thousands are not separated"],
    ["date", "21/12/2026", "write the year first"],
    ["dateTime", "21.12.2026 10:00", "write the year first"],
    ["dateTime", "2026-12-21 10:00:00", 'write "T" in place of the space'],
    ["int", "", 'element "a" is empty, but its value must be an integer'],
    ["decimal", "\n ", 'element "a" is empty'],
    ["boolean", "True", 'did you mean "true"?'],
  ])("names the cause: %s %j", async (type, value, cause) => {
    const module = await loadSchema(`<xs:element name="a" type="xs:${type}"/>`);
    expect(onlyMessage(module, `<a>${value}</a>`)).toContain(cause);
  });

  it("offers the closest enumerated value, if one is close", async () => {
    const module = await enumeration(["shipped", "skipped", "x"]);
    expect(onlyMessage(module, "<a>SKIPPED</a>")).toContain('did you mean "skipped"?');
    expect(onlyMessage(module, "<a>shiped</a>")).toContain('did you mean "shipped"?');
    for (const value of ["y", "lost", "shipped".repeat(100_000)])
      expect(onlyMessage(module, `<a>${value}</a>`)).not.toContain("did you mean");
  });

  it("finds a difference in case at the end of a huge enumeration", async () => {
    const module = await enumeration(Array.from({ length: 11_000 }, (_, index) => `c${index}`));
    expect(onlyMessage(module, "<a>C10999</a>")).toContain('did you mean "c10999"?');
  });
});
