import { describe, expect, test } from "vitest";
import { errorCodes, loadSchema, schemaFaults } from "./support/schemas.js";
import { rootWith } from "./support/serialization.js";

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
const XS = 'xmlns:xs="http://www.w3.org/2001/XMLSchema"';

const sequence = (content: string) => `<xs:sequence>${content}</xs:sequence>`;
const derived = (method: string, own: string, base = "B") =>
  `<xs:complexContent><xs:${method} base="${base}">${own}</xs:${method}></xs:complexContent>`;
const type = (name: string, content: string) =>
  `<xs:complexType name="${name}">${content}</xs:complexType>`;
const restriction = (own: string, base: string) =>
  type("B", base) + rootWith(derived("restriction", own));
const codes = async (body: string) => (await schemaFaults(body)).map(({ code }) => code);
const anyAttribute = (attributes: string, mode = "skip") =>
  `<xs:anyAttribute processContents="${mode}" ${attributes}/>`;

describe("negative wildcards", () => {
  test("notNamespace excludes namespaces", async () => {
    const module = await loadSchema(
      rootWith(sequence('<xs:any processContents="skip" notNamespace="urn:a ##local"/>')),
    );
    const valid = ["", "urn:a", "urn:b"].map(
      (uri) => module.validate(`<r><x xmlns="${uri}"/></r>`).valid,
    );
    expect(valid).toEqual([false, false, true]);
  });

  test("##defined covers the declarations that the roots do not reach", async () => {
    const body = '<xs:attribute name="g"/>' + rootWith(anyAttribute('notQName="##defined x"'));
    const module = await loadSchema(body, { roots: ["r"] });
    expect(errorCodes(module, '<r y=""/>')).toEqual([]);
    expect(errorCodes(module, '<r x=""/>')).toEqual(["cvc-complex-type"]);
    expect(module.validate('<r g=""/>').errors[0]!.expected).toEqual([
      'any attribute (other than the globally declared ones and "x")',
    ]);
  });

  test("##definedSibling covers substitutes, and what an extension adds", async () => {
    const module =
      await loadSchema(`<xs:element name="head"/><xs:element name="member" substitutionGroup="head"/>
      ${type("B", sequence('<xs:any processContents="skip" notQName="##definedSibling"/>'))}
      ${rootWith(derived("extension", sequence('<xs:element ref="head" minOccurs="0"/>')))}`);
    expect(
      ["x", "head", "member"].map((name) => module.validate(`<r><${name}/></r>`).valid),
    ).toEqual([true, false, false]);
  });

  test("an intersection keeps what either disallows, and a union what both do", async () => {
    const [first, second] = [anyAttribute('notQName="a b"'), anyAttribute('notQName="b c"')];
    const allowed = async (body: string) => {
      const module = await loadSchema(body);
      return [..."abcd"].filter((name) => module.validate(`<r ${name}=""/>`).valid).join("");
    };
    const group = `<xs:attributeGroup name="G">${first}</xs:attributeGroup>`;
    expect(await allowed(group + rootWith(`<xs:attributeGroup ref="G"/>${second}`))).toBe("d");
    expect(await allowed(type("B", first) + rootWith(derived("extension", second)))).toBe("acd");
  });

  test.each([
    ['namespace="##any" notNamespace="urn:a"', "src-wildcard"],
    ['namespace="urn:a" notQName="x"', "w-props-correct"],
  ])("%s is refused", async (attributes, code) => {
    expect(await codes(rootWith(anyAttribute(attributes)))).toEqual([code]);
  });
});

describe("attribute restriction", () => {
  const use = (rest: string) => `<xs:attribute name="a" ${rest}/>`;
  const lax = anyAttribute("", "lax");
  test.each([
    // derived, base, valid
    [anyAttribute('notQName="x y"'), anyAttribute('notQName="x"'), true],
    [anyAttribute('notQName="y"'), anyAttribute('notQName="x"'), false],
    [anyAttribute('notQName="##defined"'), anyAttribute('notQName="a"'), true],
    [use(""), anyAttribute('notQName="##defined"'), false],
    [use('type="xs:byte"'), lax, true],
    [use('type="xs:string"'), lax, false],
    [use('use="prohibited"') + lax, use('type="xs:long"') + lax, true],
    [use('use="prohibited"') + lax, use('type="xs:date"') + lax, false],
    [use('use="prohibited"') + anyAttribute('notQName="a"'), use("") + anyAttribute(""), true],
  ])("%s of %s", async (own, base, valid) => {
    expect(await codes(use('type="xs:int"') + restriction(own, base))).toEqual(
      valid ? [] : ["derivation-ok-restriction"],
    );
  });
});

describe("locally declared types", () => {
  const local = '<xs:element name="a" type="xs:int"/>';
  const content = sequence(`${local}<xs:any processContents="lax"/>`);

  test("govern what a wildcard takes without a declaration", async () => {
    const module = await loadSchema(rootWith(content));
    const second = (element: string) =>
      errorCodes(module, `<r ${XSI} ${XS}><a>1</a>${element}</r>`);
    expect(second("<a>2</a>")).toEqual([]);
    expect(second("<a>two</a>")).toHaveLength(1);
    expect(second('<a xsi:type="xs:string">2</a>')).toEqual(["cvc-elt"]);
  });

  test.each([
    ["xs:byte", "1.1", []],
    ["xs:string", "1.1", ["cvc-complex-type"]],
    ["xs:string", "1.0", []],
  ] as const)(
    "limit a global declaration of type %s in XSD %s",
    async (name, xsdVersion, expected) => {
      const module = await loadSchema(`<xs:element name="a" type="${name}"/>${rootWith(content)}`, {
        xsdVersion,
      });
      expect(errorCodes(module, "<r><a>1</a><a>2</a></r>")).toEqual(expected);
    },
  );

  test("outlast a restriction that removes an attribute", async () => {
    const module = await loadSchema(`<xs:attribute name="a" type="xs:string"/>
      ${type("A", '<xs:attribute name="a" type="xs:int"/>')}
      ${type("B", derived("restriction", '<xs:attribute name="a" use="prohibited"/>', "A"))}
      ${rootWith(derived("extension", anyAttribute("", "lax")))}`);
    expect(errorCodes(module, '<r a="1"/>')).toEqual(["cvc-complex-type"]);
  });

  test("bind a restriction where the base gives the name to a wildcard", async () => {
    const base = sequence(
      `<xs:element name="b"/><xs:any processContents="skip"/><xs:element name="a" type="xs:int" minOccurs="0"/>`,
    );
    const own = (name: string) =>
      sequence(`<xs:element name="b"/><xs:element name="a" type="${name}"/>`);
    expect(await codes(restriction(own("xs:byte"), base))).toEqual([]);
    expect(await codes(restriction(own("xs:string"), base))).toEqual(["derivation-ok-restriction"]);
  });
});

test("a type may declare xsi:nil and xsi:type, which get no default and are written once", async () => {
  const body = `${type("B", '<xs:attribute ref="xsi:nil" fixed="true"/><xs:attribute ref="xsi:type"/>')}
    ${type("D", derived("extension", ""))}<xs:element name="r" type="B" nillable="true"/>`;
  const module = await loadSchema(body, { attributes: XSI });
  expect(module.parse("<r/>").value).toEqual({});
  const root = module.parse(`<r ${XSI} xsi:nil="true" xsi:type="D"/>`);
  expect(module.parse(module.serialize(root))).toEqual(root);
});

test.each([0, 15, 40])("a path counts namesakes that follow %i other names", async (count) => {
  const { validate } = await loadSchema(
    `<xs:element name="root" type="xs:anyType"/><xs:element name="n" type="xs:int"/>`,
  );
  const others = Array.from({ length: count }, (_, index) => `<e${index}/>`).join("");
  const { errors } = validate(`<root>${others}<n>1</n><n xmlns="urn:a"/><n>x</n></root>`);
  expect(errors.map(({ path }) => path)).toEqual(["/root/n[2]"]);
});
