import { describe, expect, it } from "vitest";
import { errorCodes, loadSchema } from "./support/schemas.js";

const XSI =
  'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:xs="http://www.w3.org/2001/XMLSchema"';

const module = await loadSchema(`
  <xs:complexType name="Shape" abstract="true"/>
  <xs:complexType name="Circle">
    <xs:complexContent>
      <xs:extension base="Shape"><xs:attribute name="r" type="xs:int" use="required"/></xs:extension>
    </xs:complexContent>
  </xs:complexType>
  <xs:attribute name="size" type="xs:int"/>
  <xs:element name="shape" type="Shape"/>
  <xs:element name="closed" type="Shape" block="extension"/>
  <xs:element name="number" type="xs:decimal" nillable="true"/>
  <xs:element name="one" type="xs:decimal" fixed="1.0" nillable="true"/>
  <xs:element name="seven" type="xs:int" default="7"/>
  <xs:element name="motto" fixed="hi"/>
  <xs:element name="head" abstract="true"/>
  <xs:element name="id" type="xs:ID"/>
  <xs:element name="refs" type="xs:IDREFS"/>
  ${["strict", "lax", "skip"]
    .map(
      (mode) => `<xs:element name="${mode}"><xs:complexType>
      <xs:sequence><xs:any processContents="${mode}" minOccurs="0" maxOccurs="unbounded"/></xs:sequence>
      <xs:anyAttribute processContents="${mode}"/>
    </xs:complexType></xs:element>`,
    )
    .join("")}`);

function check(cases: [string, string[]][]) {
  it.each(cases)("%s", (xml, codes) => {
    expect(errorCodes(module, xml.replace(/^<\w+/, `$& ${XSI}`))).toEqual(codes);
  });
}

describe("xsi:type", () =>
  check([
    ['<shape xsi:type="Circle" r="1"/>', []],
    ['<shape xsi:type="Circle"/>', ["cvc-complex-type"]],
    ["<shape/>", ["cvc-type"]],
    ['<shape xsi:type="Square" side="1"/>', ["cvc-elt"]],
    ['<closed xsi:type="Circle" r="1"/>', ["cvc-elt"]],
    ['<number xsi:type="xs:byte">128</number>', ["cvc-maxInclusive-valid"]],
    ['<number xsi:type="xs:string">1</number>', ["cvc-elt"]],
    ['<number xsi:type="no:int">1</number>', ["cvc-elt"]],
    ['<undeclared xsi:type="Circle" r="1"/>', []],
  ]));

describe("xsi:nil", () =>
  check([
    ['<number xsi:nil="1"/>', []],
    ['<number xsi:nil="false"/>', ["cvc-datatype-valid"]],
    ['<number xsi:nil="true"> </number>', ["cvc-elt"]],
    ['<number xsi:nil="yes">1</number>', ["cvc-elt"]],
    ['<seven xsi:nil="false">1</seven>', ["cvc-elt"]],
    ['<one xsi:nil="true"/>', ["cvc-elt"]],
  ]));

describe("default and fixed values", () =>
  check([
    ["<seven/>", []],
    ["<seven> </seven>", ["cvc-datatype-valid"]],
    ["<one>+01</one>", []],
    ["<one>2</one>", ["cvc-elt"]],
    ["<motto>h<!-- -->i</motto>", []],
    ["<motto>ho</motto>", ["cvc-elt"]],
    ["<motto>hi<b/></motto>", ["cvc-elt"]],
  ]));

describe("wildcards", () =>
  check([
    ['<strict size="1"><seven/></strict>', []],
    ['<strict x="1"><x/></strict>', ["cvc-complex-type", "cvc-assess-elt"]],
    ['<strict><x xsi:type="xs:int">1</x></strict>', []],
    ['<lax x="1"><x><y size="s"/></x></lax>', ["cvc-datatype-valid"]],
    ["<lax><head/></lax>", ["cvc-elt"]],
    ['<skip size="s"><head><seven xsi:type="no">s</seven></head></skip>', []],
  ]));

describe("IDs", () =>
  check([
    ["<lax><refs>a b</refs><id>a</id><id> b </id><refs>a</refs></lax>", []],
    ["<lax><id>a</id><lax><id>a</id></lax></lax>", ["cvc-id"]],
    ["<lax><refs>a b</refs><id>a</id></lax>", ["cvc-id"]],
  ]));

it("admits only the roots that were named", async () => {
  const limited = await loadSchema(
    `<xs:element name="a"><xs:complexType><xs:sequence><xs:element ref="b"/></xs:sequence></xs:complexType></xs:element>
     <xs:element name="b" type="xs:int"/>`,
    { roots: ["a"] },
  );
  expect(errorCodes(limited, "<a><b>1</b></a>")).toEqual([]);
  expect(errorCodes(limited, "<b>1</b>")).toEqual(["cvc-elt"]);
  expect(errorCodes(limited, `<c ${XSI} xsi:type="xs:int">1</c>`)).toEqual(["cvc-elt"]);
});

it("a nil element that is refused for its declaration or type has its content skipped", async () => {
  const { validate } = await loadSchema(`
    <xs:element name="head" abstract="true" nillable="true"/>
    <xs:element name="count" type="xs:int" nillable="true"/>`);
  const nil = `xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"`;
  for (const xml of [`<head ${nil}>1</head>`, `<count ${nil} xsi:type="none"><a/></count>`])
    expect(validate(xml).errors.map(({ code }) => code)).toEqual(["cvc-elt"]);
});
