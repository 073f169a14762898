import { describe, expect, test } from "vitest";
import { compile, exportModel, generate, load } from "../src/index.js";
import { readParams } from "../src/parameter-assignments.js";
import {
  compileSchema,
  errorCodes,
  loadSchema,
  schemaDocument,
  schemaFaults,
} from "./support/schemas.js";

const attributes = `xmlns:saxon="http://saxon.sf.net/" xmlns:p="urn:p" xmlns:vc="http://www.w3.org/2007/XMLSchema-versioning"`;
const XSI = `xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"`;
const loaded = (body: string) => loadSchema(body, { attributes });
const faults = async (body: string) =>
  (await schemaFaults(body, { attributes })).map(({ code }) => code);
const type = (name: string, base: string, facets: string) =>
  `<xs:simpleType name="${name}"><xs:restriction base="${base}">${facets}</xs:restriction></xs:simpleType>`;
const list = (name: string, item: string) =>
  `<xs:simpleType name="${name}"><xs:list itemType="${item}"/></xs:simpleType>`;
const union = (name: string, members: string) =>
  `<xs:simpleType name="${name}"><xs:union memberTypes="${members}"/></xs:simpleType>`;
const root = (typeName: string, rest = "") => `<xs:element name="r" type="${typeName}" ${rest}/>`;
const params = (...declarations: string[]) =>
  `<xs:annotation><xs:appinfo>${declarations.map((each) => `<saxon:param ${each}/>`).join("")}</xs:appinfo></xs:annotation>`;
const preprocess = (action: string, reverse?: string) =>
  `<saxon:preprocess action="${action}" ${reverse ? `reverse="${reverse}"` : ""}/>`;
const BARE = { declaration: false };

const LIMIT = params('name="limit" as="xs:integer" select="10"');
const SMALL = type("Small", "xs:int", '<xs:assertion test="$value le $limit"/>');
const COMMA = type(
  "Comma",
  "xs:decimal",
  preprocess("translate($value, ',', '.')", "translate($value, '.', ',')"),
);
const UPPER = type("Upper", "xs:token", preprocess("upper-case($value)"));

describe("saxon:param", () => {
  test("each validator holds its own values", async () => {
    const module = await loaded(LIMIT + SMALL + root("Small"));
    const validators = [undefined, 20, 5n].map((limit) =>
      module.createValidator({ params: { limit } }),
    );
    for (const chunk of ["<r>1", "5</r>"]) for (const each of validators) each.write(chunk);
    expect(validators.map((each) => each.end().valid)).toEqual([false, true, false]);
  });

  test("reaches parse, serialize and serializeEach, with alternatives", async () => {
    const module = await loaded(`${LIMIT}${SMALL}
      <xs:element name="r"><xs:complexType><xs:sequence>
        <xs:element name="n" type="xs:int" maxOccurs="9"><xs:alternative test="$limit lt 15" type="xs:error"/></xs:element>
      </xs:sequence><xs:attribute name="a" type="Small"/></xs:complexType></xs:element>`);
    const xml = '<r a="15"><n>1</n></r>';
    const options = { params: { limit: 20 }, ...BARE };
    const value = module.parse(xml, options);
    expect(errorCodes(module, xml)).toEqual(["cvc-assertions-valid", "cvc-type"]);
    expect(module.serialize(value, options)).toBe(xml);
    expect(() => module.serialize(value)).toThrow("$value le $limit");
    let text = "";
    for await (const chunk of module.serializeEach(
      { name: "r", value: { a: 15 } },
      "/r/n",
      [1],
      options,
    ))
      text += chunk;
    expect(module.parse(text, options)).toEqual(value);
  });

  test("reaches validateValue, as messages do", async () => {
    const module = await loaded(
      LIMIT + type("T", "xs:int", '<xs:assertion test="$value le $limit" saxon:message="Less."/>'),
    );
    expect(module.validateValue("T", "15").errors[0]!.message).toBe("Less.");
    expect(module.validateValue("T", "15", { params: { limit: 20 } }).valid).toBe(true);
  });

  test("an enumeration remembers nothing from other values", async () => {
    const module = await loaded(
      LIMIT +
        SMALL +
        list("L", "Small") +
        type("E", "L", '<xs:enumeration value="7"/>') +
        root("E"),
    );
    expect(
      [10, 5].map((limit) => module.validate("<r>7</r>", { params: { limit } }).valid),
    ).toEqual([true, false]);
  });

  test("decides the member of a union that an assertion sees", async () => {
    const module = await loaded(`${LIMIT}${SMALL}${union("U", "Small xs:string")}
      <xs:element name="r"><xs:complexType><xs:sequence><xs:element name="n" type="U"/></xs:sequence>
      <xs:attribute name="a" type="U"/><xs:assert test="data((n, @a)) instance of xs:int+"/></xs:complexType></xs:element>`);
    expect(
      [10, 20].map(
        (limit) => module.validate('<r a="15"><n>15</n></r>', { params: { limit } }).valid,
      ),
    ).toEqual([false, true]);
  });

  test.each([
    ['as="xs:decimal"', 1e-7, "$p:x eq 0.0000001"],
    ['as="xs:double"', 2, "$p:x instance of xs:double"],
    ['as="xs:float"', 0.5, "$p:x instance of xs:float"],
    ['as="xs:byte"', 2n, "$p:x instance of xs:byte"],
    ['as="xs:boolean"', false, "not($p:x)"],
    ['as="xs:date"', "2020-02-29", "day-from-date($p:x) eq 29"],
    ['as="xs:string+"', ["a", "b"], "$p:x[2] eq 'b'"],
    ["", ["1", 2, 2.5, true], "count($p:x) eq 4 and $p:x[1] = 1"],
    ["", undefined, "empty($p:x)"],
    ['as="xs:double" select="$limit * 2"', undefined, "$p:x eq 6e0"],
  ])("converts a value for %s", async (declaration, value, holds) => {
    const module = await loaded(
      LIMIT +
        params(`name="p:x" ${declaration}`) +
        type("T", "xs:string", `<xs:assertion test="${holds}"/>`) +
        root("T"),
    );
    expect(module.validate("<r/>", { params: { "{urn:p}x": value, limit: 3 } }).errors).toEqual([]);
  });

  test("refuses unknown names, wrong types and missing values", async () => {
    const module = await loaded(LIMIT + params('name="s" as="xs:string"') + root("xs:int"));
    const run = (given: object) => () =>
      module.validate("<r>1</r>", { params: { s: "", ...given } });
    expect(run({ limt: 1 })).toThrow('the schema has no parameter "limt"; it has "limit", "s"');
    for (const limit of [1.5, "x", true, [1, 2], [], null, {}, NaN])
      expect(run({ limit })).toThrow(/^the parameter "limit" is invalid/);
    expect(run({ s: 1 })).toThrow("expected xs:string");
    expect(run({ s: undefined })).toThrow("$s has no default");
    const plain = await loaded(root("xs:int"));
    expect(() => plain.validate("<r>1</r>", { params: { a: 1 } })).toThrow(RangeError);
  });

  test("reads name=value", async () => {
    const module = await loaded(LIMIT + params('name="p:x"'));
    expect(readParams(["limit=3", "{urn:p}x=a=b", "{urn:p}x="], module)).toEqual({
      limit: ["3"],
      "{urn:p}x": ["a=b", ""],
    });
    expect(() => readParams(["limit"], module)).toThrow("takes name=value");
    expect(() => readParams(["limit=x"], module)).toThrow('"limit" is invalid');
  });

  test.each([
    [['name="value"'], "saxon-param"],
    [['name="a"', 'name="a"'], "saxon-param"],
    [['name="a" as="element()"'], "saxon-param"],
    [['name="a" as="xs:integer" select="true()"'], "saxon-param"],
    [['name="a" select="1 div 0"'], "saxon-param"],
    [['name="a" as="xs:nothing"'], "XPST0051"],
    [['name="a" select="$b"', 'name="b"'], "XPST0008"],
    [['select="1"'], "s4s-att-must-appear"],
  ])("refuses the declarations %s", async (declarations, code) => {
    expect(await faults(params(...declarations))).toEqual([code]);
  });

  test("is in scope where it is written", async () => {
    const build = (main: string, other: string) =>
      compile({
        schemas: [{ uri: "file:///s/0.xsd", content: schemaDocument(main, attributes) }],
        resolve: () => ({ uri: "file:///s/1.xsd", content: schemaDocument(other, attributes) }),
      });
    await expect(build(`${LIMIT}<xs:include schemaLocation="1.xsd"/>`, SMALL)).rejects.toThrow(
      "no variable $limit",
    );
    const overriding = `${LIMIT}<xs:override schemaLocation="1.xsd">${SMALL}</xs:override>`;
    const module = await load(await build(overriding, type("Small", "xs:int", "") + root("Small")));
    expect(errorCodes(module, "<r>11</r>")).toEqual(["cvc-assertions-valid"]);
  });
});

describe("saxon:preprocess", () => {
  test("runs after whitespace and before facets, the most derived first", async () => {
    const euro = preprocess("substring-before($value, ',- E')", "concat($value, ',- E')");
    const module = await loaded(
      COMMA + type("Euro", "Comma", `${euro}<xs:maxInclusive value="2,5"/>`) + root("Euro"),
    );
    expect(module.parse("<r> 1,5,-   E </r>").value).toBe("1.5");
    expect(module.serialize({ name: "r", value: "1.5" }, BARE)).toBe("<r>1,5,- E</r>");
    expect(module.validate("<r>3,5,- E</r>").errors[0]!.message).toContain(
      'is read as "3.5", which must be at most 2.5',
    );
  });

  test("applies to the facets of derived types, and to fixed values", async () => {
    const module = await loaded(
      UPPER +
        type("E", "Upper", '<xs:enumeration value="usd"/><xs:enumeration value="EUR"/>') +
        root("E", 'fixed="Usd"'),
    );
    expect(["<r>usd</r>", "<r/>"].map((xml) => module.parse(xml).value)).toEqual(["USD", "USD"]);
    expect(errorCodes(module, "<r>eur</r>")).toEqual(["cvc-elt"]);
    expect(await faults(COMMA + root("Comma", 'default="1,5,"'))).toEqual(["e-props-correct"]);
  });

  const YES = type(
    "Yes",
    "xs:boolean",
    preprocess(
      "if ($value = 'ja') then 'true' else $value",
      "if ($value = 'true') then 'ja' else $value",
    ),
  );
  test.each([
    [list("T", "Comma"), "1,5 2", ["1.5", "2"]],
    [union("T", "Yes Comma"), "ja", true],
    [union("T", "Yes Comma"), "1,5", "1.5"],
    [
      list("L", "Yes") +
        type("T", "L", preprocess("translate($value, ';', ' ')", "translate($value, ' ', ';')")),
      "ja;false",
      [true, false],
    ],
    [
      union("U", "xs:int xs:date") +
        type("T", "U", preprocess("substring($value, 2)", "concat('#', $value)")),
      "#12",
      12,
    ],
  ])("round-trips %s", async (types, text, value) => {
    const module = await loaded(COMMA + YES + types + root("T"));
    expect(module.parse(`<r>${text}</r>`).value).toEqual(value);
    expect(module.serialize({ name: "r", value }, BARE)).toBe(`<r>${text}</r>`);
  });

  test("works through xsi:type", async () => {
    const module = await loaded(COMMA + root("xs:decimal"));
    const node = module.parse(`<r ${XSI} xsi:type="Comma">1,5</r>`);
    expect(node.value).toBe("1.5");
    expect(module.serialize(node)).toContain(">1,5<");
  });

  test("keys, IDs and assertions see the rewritten value, once", async () => {
    const module = await loaded(`${UPPER}${type("Id", "xs:ID", preprocess("concat('_', $value)"))}
      ${type("Twice", "xs:int", preprocess("xs:int($value) * 2") + '<xs:assertion test="$value eq 4"/>')}
      <xs:element name="r"><xs:complexType><xs:sequence><xs:element name="k" type="Upper" maxOccurs="9"/></xs:sequence>
        <xs:attribute name="id" type="Id"/><xs:attribute name="ref" type="xs:IDREF"/><xs:attribute name="n" type="Twice"/>
        <xs:assert test="k[1] eq 'A' and not(@n ne 4)"/></xs:complexType>
        <xs:unique name="u"><xs:selector xpath="k"/><xs:field xpath="."/></xs:unique></xs:element>`);
    expect(errorCodes(module, '<r id="1" ref="_1" n="2"><k>a</k></r>')).toEqual([]);
    expect(errorCodes(module, "<r><k>A</k><k>a</k></r>")).toEqual(["cvc-identity-constraint"]);
    expect(errorCodes(module, '<r n="x"><k>a</k></r>')).toEqual(["saxon-preprocess"]);
  });

  test("serialize refuses what would read back as another value", async () => {
    const module = await loaded(UPPER + root("Upper"));
    expect(module.serialize({ name: "r", value: "A" }, BARE)).toBe("<r>A</r>");
    expect(() => module.serialize({ name: "r", value: "a" })).toThrow("does not turn back");
  });

  test("is checked, and known to vc:facetAvailable", async () => {
    expect(
      await faults(
        type("T", "xs:int", preprocess("$other")) + type("U", "T", '<xs:enumeration value="1"/>'),
      ),
    ).toEqual(["XPST0008"]);
    expect(await faults(type("T", "xs:int", "<saxon:distinct/>"))).toEqual(["s4s-elt-must-match"]);
    expect(await faults(type("T", "xs:int", '<xs:preprocess action="1"/>'))).toEqual([
      "s4s-elt-must-match",
    ]);
    const module = await loaded(root("xs:int", 'vc:facetAvailable="saxon:preprocess"'));
    expect(errorCodes(module, "<r>1</r>")).toEqual([]);
  });
});

describe("saxon:message", () => {
  const messages = async (body: string, text: string) =>
    (await loaded(body)).validate(`<r>${text}</r>`).errors.map(({ message }) => message);

  test.each([
    ["string", 'length value="1"', "ab"],
    ["string", 'minLength value="3"', "ab"],
    ["NMTOKENS", 'maxLength value="1"', "a b"],
    ["string", 'pattern value="a"', "b"],
    ["string", 'enumeration value="a"', "b"],
    ["int", 'minInclusive value="1"', "0"],
    ["double", 'maxExclusive value="1"', "1"],
    ["decimal", 'totalDigits value="1"', "12"],
    ["decimal", 'fractionDigits value="1"', "1.25"],
    ["date", 'explicitTimezone value="required"', "2020-01-01"],
    ["int", 'assertion test="$value gt 1"', "1"],
  ])("on xs:%s with %s, also when inherited", async (base, facet, text) => {
    const types =
      type("B", `xs:${base}`, `<xs:${facet} saxon:message="No.  Not */ that."/>`) +
      type("T", "B", '<xs:pattern value=".*"/>');
    expect(await messages(types + root("T"), text)).toEqual(["No. Not */ that."]);
  });

  test("belongs to its own facet alone", async () => {
    const body =
      type("I", "xs:string", '<xs:maxLength value="1"/>') +
      list("L", "I") +
      type(
        "B",
        "L",
        '<xs:maxLength value="2" saxon:message="few"/><xs:pattern value="[a-c ]*" saxon:message="base"/>',
      ) +
      type("T", "B", '<xs:pattern value="[^c]*"/>') +
      root("T");
    expect(await messages(body, "a a a")).toEqual(["few"]);
    expect(await messages(body, "d")).toEqual(["base"]);
    for (const text of ["aa", "c"]) expect((await messages(body, text))[0]).toMatch(/^the value/);
  });

  test("on xs:assert, also in serialize", async () => {
    const body =
      '<xs:element name="r"><xs:complexType><xs:assert test="false()" saxon:message="Never."/></xs:complexType></xs:element>';
    expect(await messages(body, "")).toEqual(["Never."]);
    const module = await loaded(body);
    expect(() => module.serialize({ name: "r", value: {} })).toThrow("Never.");
  });
});

test("XSD 1.0 ignores nothing in silence", async () => {
  const options = { attributes, xsdVersion: "1.0" } as const;
  expect((await schemaFaults(COMMA, options))[0]!.message).toContain("--xsd-version 1.1");
  const facet = '<xs:pattern value="a" saxon:flags="i" saxon:message="Only a."/>';
  const schema = await compileSchema(LIMIT + type("T", "xs:string", facet) + root("T"), options);
  expect(schema.warnings.map(({ code }) => code)).toEqual(["saxon-param", "saxon-unsupported"]);
  const module = await load(schema);
  expect(module.validate("<r>b</r>").errors[0]!.message).toBe("Only a.");
  expect(() => module.validate("<r>a</r>", { params: { limit: 1 } })).toThrow("no parameter");
});

test("an exported model keeps all three", async () => {
  const facets = `<xs:maxInclusive value="99,5" saxon:message="Far too much."/>
    <xs:pattern value="[^+]*" saxon:message="No sign."/>
    <xs:assertion test="$value le $twice" saxon:message="Too much."/>`;
  const body =
    LIMIT +
    params('name="twice" select="$limit * 2"') +
    COMMA +
    type("T", "Comma", facets) +
    root("T");
  const content = exportModel(await compileSchema(body, { attributes }));
  const module = await load(await compile({ schemas: [{ uri: "file:///model.json", content }] }));
  const messages = ["99,6", "+1", "20,5"].map(
    (text) => module.validate(`<r>${text}</r>`).errors[0]!.message,
  );
  expect(messages).toEqual(["Far too much.", "No sign.", "Too much."]);
  const options = { params: { limit: 11 }, ...BARE };
  expect(module.serialize(module.parse("<r>20,5</r>", options), options)).toBe("<r>20,5</r>");
});

test("a schema without the extensions gets none of their code", async () => {
  const files = await generate(
    await compileSchema(type("T", "xs:int", '<xs:assertion test="$value gt 1"/>') + root("T")),
  );
  const paths = files.map(({ path }) => path).filter((path) => path.includes("assertions/"));
  expect(paths.map((path) => path.split("/").at(-1)).sort()).toEqual(["evaluation.ts", "facet.ts"]);
});
