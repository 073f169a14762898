import { describe, expect, test } from "vitest";
import { errorCodes, loadSchema, schemaFaults } from "./support/schemas.js";

const FAULT = "cvc-identity-constraint";
const XSI = `xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"`;

/** A keyref refers to the constraint named "k". */
function constraint(category: string, selector: string, ...fields: string[]) {
  const naming = category === "keyref" ? `name="r" refer="k"` : `name="k"`;
  return `<xs:${category} ${naming}><xs:selector xpath="${selector}"/>${fields
    .map((field) => `<xs:field xpath="${field}"/>`)
    .join("")}</xs:${category}>`;
}

/** `root`, `group` and `item` may each hold any global element. */
function schema(onRoot: string, onGroup = "") {
  return `
    <xs:complexType name="node">
      <xs:choice minOccurs="0" maxOccurs="unbounded"><xs:any namespace="##local"/></xs:choice>
      <xs:attribute name="id" type="xs:decimal"/>
      <xs:attribute name="ref" type="xs:int"/>
      <xs:attribute name="text" type="xs:string"/>
      <xs:attribute name="name" type="xs:QName"/>
      <xs:attribute name="unit" type="xs:token" default="kg"/>
    </xs:complexType>
    <xs:element name="root" type="node">${onRoot}</xs:element>
    <xs:element name="group" type="node">${onGroup}</xs:element>
    <xs:element name="item" type="node"/>
    <xs:element name="code" type="xs:int" default="7"/>
    <xs:element name="optional" type="xs:int" nillable="true"/>
    <xs:element name="skipped"><xs:complexType>
      <xs:sequence><xs:any processContents="skip" minOccurs="0" maxOccurs="9"/></xs:sequence>
      <xs:anyAttribute processContents="skip"/>
    </xs:complexType></xs:element>`;
}

describe("keys", () => {
  // prettier-ignore
  test.each([
    ["equal values that are spelled apart", "unique", "item", ["@id"], `<item id="1.0"/><item id="+01"/>`, 1],
    ["a number in canonical form and in another", "unique", "item", ["@id"], `<item id="1"/><item id="20"/><item id="020"/><item id="20.0"/>`, 2],
    ["a token in canonical form and in another", "unique", "item", ["@unit"], `<item/><item unit="a é"/><item unit="a  é"/><item unit="a&#9;é"/><item unit="a é "/>`, 3],
    ["strings that differ in whitespace", "unique", "item", ["@text"], `<item text=""/><item text="a"/><item text="a "/><item text=" a"/>`, 0],
    ["sequences with the same characters", "unique", "item", ["@text", "@unit"], `<item text="a" unit="sb"/><item text="as" unit="b"/>`, 0],
    ["an xsi: attribute as a field", "key", "optional", ["@*"], `<optional xsi:nil="true"/><optional xsi:nil="0">1</optional><optional xsi:nil="1"/>`, 1],
    ["equal text of different types", "unique", "item", ["@id | @text"], `<item id="1"/><item text="1"/>`, 0],
    ["one QName under two prefixes", "unique", "item", ["@name"], `<item xmlns:a="u" name="a:n"/><item xmlns:b="u" name="b:n"/>`, 1],
    ["one prefix for two namespaces", "unique", "item", ["@name"], `<item xmlns:a="u" name="a:n"/><item xmlns:a="v" name="a:n"/>`, 0],
    ["a default attribute", "key", "item", ["@unit"], `<item/><item unit=" kg"/>`, 1],
    ["a default element", "key", "item", ["code"], `<item><code/></item><item><code>7</code></item>`, 1],
    ["the selected element as its own field", "key", "code", ["."], `<code>1</code><code>2</code><code>01</code>`, 1],
    ["sequences that differ in one field", "key", "item", ["@id", "@text"], `<item id="1" text="a"/><item id="1" text="b"/>`, 0],
    ["incomplete sequences under unique", "unique", "item", ["@id", "@text"], `<item id="1"/><item id="1"/>`, 0],
    ["an incomplete sequence under key", "key", "item", ["@id", "@text"], `<item id="1"/>`, 1],
    ["a field with several nodes", "unique", "item", ["code"], `<item><code>1</code><code>2</code><code>3</code></item>`, 1],
    ["two paths to one node", "key", "item | ./*", ["@id | .//@id"], `<item id="1"/>`, 0],
    ["a field with complex content", "unique", "item", ["group"], `<item><group/></item>`, 1],
    ["nilled fields under unique", "unique", "optional", ["."], `<optional xsi:nil="true"/><optional xsi:nil="true"/>`, 0],
    ["a nillable field under key", "key", "optional", ["."], `<optional>1</optional>`, 1],
    ["elements that a child path misses", "unique", "item", ["@id"], `<item id="1"><item id="1"/></item>`, 0],
    ["elements at any depth", "unique", ".//item", ["@id"], `<item id="1"><group><item id="1"/></group></item>`, 1],
    ["a deep field of nested targets", "unique", ".//item", [".//code"], `<item><item><code>1</code></item></item>`, 1],
    ["unabbreviated axes", "unique", "child::group/child :: item", ["attribute::id"], `<group><item id="1"/><item id="1"/></group>`, 1],
    ["skipped elements", "key", ".//item", ["@id"], `<skipped><item/></skipped>`, 0],
    ["skipped attributes", "unique", "skipped", ["@id"], `<skipped id="1"/><skipped id="1"/>`, 0],
  ])("%s", async (_, category, selector, fields, content, faults) => {
    const module = await loadSchema(schema(constraint(category, selector, ...fields)));
    expect(errorCodes(module, `<root ${XSI}>${content}</root>`)).toEqual(Array(faults).fill(FAULT));
  });

  test("an invalid value is reported once", async () => {
    const module = await loadSchema(schema(constraint("key", "item", "@id", "code")));
    const codes = errorCodes(module, `<root><item id="x"><code>y</code></item></root>`);
    expect(codes).toEqual(["cvc-datatype-valid", "cvc-datatype-valid"]);
  });

  test("an attribute that is not allowed is reported once", async () => {
    const module = await loadSchema(schema(constraint("key", "item", "@other")));
    expect(errorCodes(module, `<root><item other="1"/></root>`)).toEqual(["cvc-complex-type"]);
  });

  test("names have namespaces, and the default namespace does not apply", async () => {
    const attributes = `targetNamespace="urn:a" xmlns="urn:a" xmlns:a="urn:a"`;
    const body = (selector: string) => `
      <xs:element name="code" type="xs:int"/>
      <xs:element name="root">${constraint("unique", selector, ".")}</xs:element>`;
    const xml = `<root xmlns="urn:a"><code>1</code><code>1</code></root>`;
    expect(errorCodes(await loadSchema(body("a:code"), { attributes }), xml)).toEqual([FAULT]);
    expect(errorCodes(await loadSchema(body("a:*"), { attributes }), xml)).toEqual([FAULT]);
    expect(errorCodes(await loadSchema(body("code"), { attributes }), xml)).toEqual([]);
  });
});

describe("references", () => {
  const key = constraint("key", "item", "@id");
  const keyref = constraint("keyref", ".//*", "@ref");

  test("errors name the element and its values, however the input is cut", async () => {
    const module = await loadSchema(schema(key + keyref));
    const xml = `<root>\n<group ref="2"/>\n <group ref="3"/>\n<item id="2"/>\n<item id="2.0"/></root>`;
    const validator = module.createValidator();
    for (const character of xml) validator.write(character);
    for (const { errors } of [module.validate(xml), validator.end()]) {
      expect(errors.toSorted((a, b) => a.line - b.line)).toMatchObject([
        { code: FAULT, line: 3, column: 2, path: "/root/group[2]", found: "3" },
        { code: FAULT, line: 5, column: 1, path: "/root/item[2]", found: "2.0" },
      ]);
    }
  });

  // prettier-ignore
  test.each([
    ["a key of a scope below", `<item><group><item id="1"/></group></item>`, 0],
    ["a key that two scopes below have", `<group><item id="1"/></group><group><item id="1"/></group>`, 1],
    ["a key that a scope has itself, and one below it too", `<group><item id="1"/><group><item id="1"/></group></group>`, 0],
    ["a key whose rivals cancel each other", `<item><group><item id="1"/></group><group><item id="1"/></group></item><group><item id="1"/></group>`, 0],
    ["no scope of the key", `<item id="1"/>`, 1],
  ])("%s", async (_, content, faults) => {
    const module = await loadSchema(schema(keyref, key));
    const xml = `<root><item ref="1"/>${content}</root>`;
    expect(errorCodes(module, xml)).toEqual(Array(faults).fill(FAULT));
  });

  test("a keyref does not see the keys of a scope above", async () => {
    const module = await loadSchema(schema(key, keyref));
    const xml = `<root><item id="1"/><group><item ref="1"/></group></root>`;
    expect(errorCodes(module, xml)).toEqual([FAULT]);
  });

  test.each(["item", ".//item", "item | .//group/item"])(
    "scopes nested deeply cost no more than others, with %s",
    async (selector) => {
      const nestedKey = constraint("key", selector, "@id");
      const module = await loadSchema(schema("", nestedKey + keyref));
      const depth = 900;
      const level = (index: number) =>
        Array.from({ length: 40 }, (_, offset) => index * 40 + offset)
          .map((id) => `<item id="${id}" ref="${depth * 40 - 1 - (id % 40)}"/>`)
          .join("");
      const starts = Array.from({ length: depth }, (_, index) => `<group>${level(index)}`).join("");
      const ends = "</group>".repeat(depth);
      expect(errorCodes(module, starts + ends)).toEqual([]);
      expect(errorCodes(module, `${starts}<group ref="0"/>${ends}`)).toEqual([FAULT]);
    },
  );
});

test.each([
  ["@id", ".", "c-selector-xpath"],
  ["/item", ".", "c-selector-xpath"],
  ["group//item", ".", "c-selector-xpath"],
  ["item[1]", ".", "c-selector-xpath"],
  ["item |", ".", "c-selector-xpath"],
  ["descendant::item", ".", "c-selector-xpath"],
  ["unbound:item", ".", "c-selector-xpath"],
  ["item", "..", "c-fields-xpaths"],
  ["item", "@id/code", "c-fields-xpaths"],
  ["item", "xs: code", "c-fields-xpaths"],
  ["item", "text()", "c-fields-xpaths"],
])("the selector %s with the field %s is refused", async (selector, field, code) => {
  expect(await schemaFaults(schema(constraint("key", selector, field)))).toMatchObject([{ code }]);
});

test("a selector finds an undeclared element below elements that no path names", async () => {
  const module = await loadSchema(
    `<xs:element name="root" type="xs:anyType">${constraint("unique", "group/other", ".")}</xs:element>
     <xs:element name="group" type="xs:anyType"/>
     <xs:simpleType name="code"><xs:restriction base="xs:int"/></xs:simpleType>`,
  );
  const group = (text: string) => `<group><other xsi:type="code">${text}</other></group>`;
  expect(errorCodes(module, `<root ${XSI}>${group("1")}${group("2")}</root>`)).toEqual([]);
  expect(errorCodes(module, `<root ${XSI}>${group("1")}${group("01")}</root>`)).toEqual([FAULT]);
});
