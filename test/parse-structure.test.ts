import { describe, expect, test } from "vitest";
import { loadSchema } from "./support/schemas.js";

const XSI =
  'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:xs="http://www.w3.org/2001/XMLSchema"';
const element = (name, type = "xs:int", more = "") =>
  `<xs:element name="${name}" type="${type}" ${more}/>`;
const root = (content, more = "") =>
  `<xs:element name="r"><xs:complexType ${more}>${content}</xs:complexType></xs:element>`;
const sequence = (...parts) => `<xs:sequence>${parts.join("")}</xs:sequence>`;
const MANY = 'minOccurs="0" maxOccurs="unbounded"';
const PRICE = `<xs:complexType name="Price"><xs:simpleContent><xs:extension base="xs:int">
  <xs:attribute name="unit" type="xs:token" default="kg"/></xs:extension></xs:simpleContent></xs:complexType>`;

async function valueOf(schema: string, content: string, attributes = "") {
  return (await loadSchema(schema)).parse(`<r ${XSI} ${attributes}>${content}</r>`).value;
}

describe("properties", () => {
  test("repeating elements are arrays, and absent ones are absent", async () => {
    const schema = root(
      sequence(element("a"), element("b", "xs:int", MANY), element("c", "xs:int", MANY)),
    );
    expect(await valueOf(schema, "<a>1</a><b>2</b>")).toStrictEqual({ a: 1, b: [2] });
  });

  test("defaults fill absent attributes and empty elements", async () => {
    const schema =
      PRICE +
      root(sequence(element("p", "Price", `default="7" ${MANY}`), element("q", "Price", MANY)));
    expect(await valueOf(schema, '<p/><p unit="g">1</p><q>2</q><q>3</q>')).toStrictEqual({
      p: [
        { unit: "kg", $value: 7 },
        { unit: "g", $value: 1 },
      ],
      q: [
        { unit: "kg", $value: 2 },
        { unit: "kg", $value: 3 },
      ],
    });
  });

  test("a default that is an object is new each time", async () => {
    const { parse } = await loadSchema(
      root(`<xs:attribute name="tags" type="xs:NMTOKENS" default="a b"/>
        <xs:attribute name="size" type="xs:int" default=" 03 "/>`),
    );
    parse("<r/>").value.tags.push("c");
    expect(parse('<r size="4"/>').value).toStrictEqual({ tags: ["a", "b"], size: 4 });
    expect(parse("<r/>").value).toStrictEqual({ tags: ["a", "b"], size: 3 });
  });

  test("keys stand in schema order, whatever the document's", async () => {
    const schema = root(`<xs:all>${element("a")}${element("b")}</xs:all>
      <xs:attribute name="x"/><xs:attribute name="b"/>`);
    const value = await valueOf(schema, "<b>3</b><a>1</a>", 'b="5" x="4"');
    expect(JSON.stringify(value)).toBe('{"x":"4","@b":"5","a":1,"b":3}');
  });

  test("names of Object.prototype become own properties", async () => {
    const schema =
      root(sequence(element("__proto__", "Price"), element("constructor", "xs:int", MANY))) + PRICE;
    const value = await valueOf(
      schema,
      '<__proto__>1</__proto__><constructor xsi:type="xs:byte">2</constructor>',
    );
    expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
    expect(JSON.stringify(value)).toBe(
      '{"__proto__":{"unit":"kg","$value":1},"constructor":[2],"$xsi":{"constructor":{"0":{"type":"byte"}}}}',
    );
  });

  test("one local name in two namespaces gets a prefix", async () => {
    const { parse } = await loadSchema(
      root(sequence(element("a"), element("a", "xs:int", 'form="qualified"'))),
      {
        attributes: 'targetNamespace="urn:t" xmlns:t="urn:t"',
      },
    );
    expect(parse('<x:r xmlns:x="urn:t"><a>1</a><x:a>2</x:a></x:r>').value).toStrictEqual({
      a: 1,
      "t:a": 2,
    });
  });
});

describe("nodes", () => {
  const node = (name, value) => ({ name, value });

  test("a repeating group keeps its order", async () => {
    const schema = root(
      sequence(element("t"), `<xs:choice ${MANY}>${element("a")}${element("b")}</xs:choice>`),
    );
    expect(await valueOf(schema, "<t>0</t><b>1</b><a>2</a><b>3</b>")).toStrictEqual({
      t: 0,
      $items: [node("b", 1), node("a", 2), node("b", 3)],
    });
  });

  test("mixed content joins adjacent text", async () => {
    const schema = root(sequence(element("a", "xs:int", MANY)), 'mixed="true"');
    expect(await valueOf(schema, "x<!---->&amp;<![CDATA[y]]><a>1</a><a>2</a> ")).toStrictEqual({
      $content: ["x&y", node("a", 1), node("a", 2), " "],
    });
  });

  test("a substitution group stands under its head", async () => {
    const schema =
      root(sequence('<xs:element ref="h"/>')) +
      element("h") +
      element("m", "xs:byte", 'substitutionGroup="h"');
    expect(await valueOf(schema, "<m>1</m>")).toStrictEqual({ h: node("m", 1) });
  });
});

describe("xsi:type and xsi:nil", () => {
  test("a derived complex type has $type, also when nil", async () => {
    const schema = `${root(sequence(element("e", "Plain", `nillable="true" ${MANY}`)))}
      <xs:complexType name="Plain"><xs:simpleContent><xs:extension base="xs:int"/></xs:simpleContent></xs:complexType>
      ${PRICE.replace("xs:int", "Plain")}`;
    const content =
      '<e xsi:type="Plain">1</e><e xsi:type="Price">2</e><e xsi:nil="true"/><e xsi:nil="1" xsi:type="Price"/>';
    expect(await valueOf(schema, content)).toStrictEqual({
      e: [
        1,
        { $type: "Price", unit: "kg", $value: 2 },
        null,
        { $nil: true, $type: "Price", unit: "kg" },
      ],
    });
  });

  test("a simple element keeps a value of its declared type", async () => {
    const schema = PRICE + root(sequence(element("e", "xs:integer", MANY)));
    expect(await valueOf(schema, '<e>1</e><e xsi:type="Price" unit="g">2</e>')).toStrictEqual({
      e: [1n, 2n],
      $xsi: {
        e: { 1: { type: "Price", attributes: [{ namespace: "", localName: "unit", value: "g" }] } },
      },
    });
  });

  test("it picks a union's member, and keeps the prefixes of a QName", async () => {
    const { parse } = await loadSchema(`${element("u", "U")}${element("s", "xs:anySimpleType")}
      <xs:simpleType name="U"><xs:union memberTypes="xs:int xs:string"/></xs:simpleType>`);
    expect(parse(`<u ${XSI} xsi:type="xs:token"> 01 </u>`)).toStrictEqual({
      name: "u",
      value: "01",
      $xsi: { type: "token" },
    });
    expect(parse(`<s ${XSI} xmlns:p="urn:p" xsi:type="xs:QName">p:x</s>`)).toStrictEqual({
      name: "s",
      value: "p:x",
      $xsi: { type: "QName", namespaces: { p: "urn:p" } },
    });
  });

  test("an undeclared root is refused, though xsi:type makes it valid", async () => {
    const { validate, safeParse } = await loadSchema(PRICE);
    const xml = `<r ${XSI} xsi:type="Price">1</r>`;
    expect(validate(xml).valid).toBe(true);
    expect(safeParse(xml)).toMatchObject({
      valid: false,
      errors: [{ code: "cvc-elt", path: "/r" }],
    });
  });
});

describe("untyped content", () => {
  const open = (processContents) =>
    root(
      `${sequence(`<xs:any processContents="${processContents}"/>`)}<xs:anyAttribute processContents="skip"/>`,
    );

  test.each(["skip", "lax"])("a %s wildcard keeps what stood there", async (processContents) => {
    const content = '<p:a k="q:v">t<n>01</n></p:a>';
    const attributes = 'xmlns:p="urn:p" xmlns:q="urn:q" p:z="1" xsi:schemaLocation="a b"';
    expect(await valueOf(open(processContents) + element("n"), content, attributes)).toStrictEqual({
      $anyAttributes: [{ namespace: "urn:p", localName: "z", value: "1" }],
      $any: [
        {
          namespace: "urn:p",
          localName: "a",
          attributes: [{ namespace: "", localName: "k", value: "q:v" }],
          content: [
            "t",
            {
              namespace: "",
              localName: "n",
              attributes: [],
              content: ["01"],
              namespaces: { "": "" },
            },
          ],
          namespaces: { "": "", q: "urn:q" },
        },
      ],
    });
  });

  test("anyType stays untyped under xsi:type", async () => {
    const schema = root(sequence(`<xs:element name="e" default="d" ${MANY}/>`));
    expect(
      await valueOf(schema, '<e/><e xsi:type="xs:int">01</e><e xmlns:p="urn:p">p:x</e>'),
    ).toStrictEqual({
      e: [
        { $content: ["d"] },
        { $type: "int", $content: ["01"] },
        { $content: ["p:x"], $namespaces: { p: "urn:p" } },
      ],
    });
  });

  test("another module parses a wildcard's element", async () => {
    const body = await loadSchema(
      root(sequence(element("q", "xs:QName"), element("s", "xs:string"))),
      {
        attributes: 'targetNamespace="urn:t"',
      },
    );
    const content = '<t:r><q>t:x</q><s xsi:type="xs:string">&lt;&#13;</s></t:r>';
    const { $any } = await valueOf(open("skip"), content, 'xmlns:t="urn:t"');
    expect(body.parse($any[0]).value).toStrictEqual({
      q: { namespace: "urn:t", localName: "x" },
      s: "<\r",
    });
    expect(body.safeParse({ ...$any[0], content: [] }).valid).toBe(false);
    expect(() => body.parse({ ...$any[0], localName: "r a='1'" })).toThrow("must be an XML name");
  });

  test("depth needs no recursion", async () => {
    const { parse } = await loadSchema(root(sequence('<xs:element ref="r" minOccurs="0"/>')));
    const xml = "<r>".repeat(20_000) + "</r>".repeat(20_000);
    const lifted = { maxDepth: Infinity };
    const { $any } = (await loadSchema(open("skip"))).parse(`<r>${xml}</r>`, lifted).value;
    let depth = 0;
    for (let { value } = parse($any[0], lifted); value !== undefined; value = value.r) depth++;
    expect(depth).toBe(20_000);
  });
});

test("an invalid document gives the errors of validate", async () => {
  const { parse, safeParse, validate } = await loadSchema(
    root(sequence(element("a", "xs:int", MANY))),
  );
  const xml = "<r><a>x</a><a>1</a><b><c/></b>text</r>";
  const { errors } = validate(xml);
  expect(errors).toHaveLength(3);
  expect(safeParse(xml)).toStrictEqual({ valid: false, errors });
  expect(() => parse(xml)).toThrow(expect.objectContaining({ name: "XmlValidationError", errors }));
  expect(() => parse(xml)).toThrow(/^line 1, column 4: the value "x" .* \(and 2 more\)$/);
});
