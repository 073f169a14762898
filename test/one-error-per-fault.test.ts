import { describe, expect, it } from "vitest";
import { errorCodes, loadSchema } from "./support/schemas.js";

const library = (book: string, type: string, constraints = "") =>
  loadSchema(`<xs:element name="library"><xs:complexType><xs:sequence>
    <xs:element name="book" minOccurs="0" maxOccurs="9"><xs:complexType>${book}</xs:complexType></xs:element>
    <xs:element name="loan" type="xs:${type}" maxOccurs="9"/>
  </xs:sequence></xs:complexType>${constraints}</xs:element>`);
const keys = (field: string) =>
  `<xs:key name="k"><xs:selector xpath="book"/><xs:field xpath="${field}"/></xs:key>
  <xs:key name="same"><xs:selector xpath="book"/><xs:field xpath="${field}"/></xs:key>
  <xs:keyref name="r" refer="k"><xs:selector xpath="loan"/><xs:field xpath="."/></xs:keyref>`;
const lent = (books: string, other = "b1") =>
  `<library>${books}<loan>b1</loan><loan>${other}</loan></library>`;

const byId = await library('<xs:attribute name="code" type="xs:ID" use="required"/>', "IDREF");
const byKey = await library(
  '<xs:attribute name="code" type="xs:NCName"/>',
  "NCName",
  keys("@code"),
);
const byChild = await library(
  '<xs:sequence><xs:element name="code" type="xs:NCName"/></xs:sequence>',
  "NCName",
  keys("code"),
);

describe.each([
  ["an ID", byId],
  ["a key", byKey],
])("%s that has references", (_, module) => {
  it.each([
    "",
    "<book/>",
    '<book code="1 1"/>',
    '<book cod="b1"/>',
    '<bok code="b1"/>',
    '<shelf><book code="b1"/></shelf>',
    '<book code="b1"/><book code="b1"/>',
  ])("gives one error for %j", (books) => {
    expect(errorCodes(module, lent(books))).toHaveLength(1);
  });

  it("still reports a reference that the fault does not explain", () => {
    const found = (books: string) => module.validate(lent(books, "b2")).errors.map((e) => e.found);
    expect(found('<bok code="b1"/>')).toEqual(["bok", "b2"]);
    expect(found("")).toEqual(["b1", "b2"]);
    expect(found("<book/>")).toContain("b2");
  });
});

it.each([
  "<book/>",
  "<book><code>1 1</code></book>",
  "<book><cod>b1</cod></book>",
  "<book><code>b1</code><code>b1</code></book>",
  "<bok><code> b1 </code></bok>",
])("gives one error for a key in a child: %s", (books) => {
  expect(errorCodes(byChild, lent(books))).toHaveLength(1);
});

it("does not fail an assertion for a fault that has its error, or is a repeat", async () => {
  const module = await loadSchema(`<xs:element name="all"><xs:complexType><xs:sequence>
    <xs:element name="a" maxOccurs="9"><xs:complexType>
      <xs:attribute name="size" type="xs:int" use="required"/><xs:assert test="@size gt 0"/>
    </xs:complexType></xs:element>
  </xs:sequence></xs:complexType></xs:element>`);
  for (const content of [
    "<a/>",
    '<a size="x"/>',
    '<a sise="1"/>',
    '<a p:size="1"/><a p:size="1"/>',
  ])
    expect(errorCodes(module, `<all xmlns:p="urn:p">${content}</all>`)).toHaveLength(1);
});

it("gives one error for two children swapped in a repeating group", async () => {
  const module = await loadSchema(`<xs:element name="chords"><xs:complexType>
    <xs:sequence maxOccurs="unbounded"><xs:element name="root"/><xs:element name="kind"/></xs:sequence>
  </xs:complexType></xs:element>`);
  expect(errorCodes(module, "<chords><kind/><root/></chords>")).toHaveLength(1);
});

it("lets a misspelt child count as the one that is due", async () => {
  const module = await loadSchema(`<xs:element name="line"><xs:complexType><xs:sequence>
    <xs:element name="point" minOccurs="2" maxOccurs="2"/><xs:any namespace="urn:x" processContents="skip"/>
  </xs:sequence></xs:complexType></xs:element>`);
  for (const points of ["<piont/><point/>", "<piont/><point/><point/>"])
    expect(errorCodes(module, `<line>${points}<x xmlns="urn:x"/></line>`)).toHaveLength(1);
});

describe("a fault beside another", () => {
  const children = (names: string) => `<r>${names.replace(/\w/g, "<$&/>")}</r>`;
  const elements = (names: string) => names.replace(/\w/g, '<xs:element name="$&"/>');
  const model = (group: string, particles: string) =>
    loadSchema(
      `<xs:element name="r"><xs:complexType><xs:${group}>${particles}</xs:${group}></xs:complexType></xs:element>`,
    );
  const any = '<xs:any processContents="skip" maxOccurs="unbounded"/>';

  it.each([
    ["sequence", elements("abcd"), { bcdd: 2, bcdc: 2, baacd: 2, dabc: 1, dabcd: 1, bacd: 1 }],
    ["all", elements("abc"), { aabbc: 2, abcab: 2, aaabc: 1, xabca: 2 }],
    ["sequence", elements("ab") + any, { axyz: 1, axbyz: 1, xyz: 1, abxyz: 0 }],
  ])("has its own error in %s %#", async (group, particles, counts) => {
    const module = await model(group, particles);
    for (const [names, count] of Object.entries(counts))
      expect(errorCodes(module, children(names)), names).toHaveLength(count);
  });

  it("has its own error where two keys lack the same value", async () => {
    const constraints = (name: string) =>
      `<xs:key name="${name}"><xs:selector xpath="${name}"/><xs:field xpath="."/></xs:key>
      <xs:keyref name="to-${name}" refer="${name}"><xs:selector xpath="."/><xs:field xpath="@${name}"/></xs:keyref>`;
    const module = await loadSchema(`<xs:element name="r"><xs:complexType>
      <xs:attribute name="a" type="xs:int"/><xs:attribute name="b" type="xs:int"/>
    </xs:complexType>${constraints("a")}${constraints("b")}</xs:element>`);
    expect(errorCodes(module, '<r a="1" b="1"/>')).toHaveLength(2);
  });
});
