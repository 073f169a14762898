import { describe, expect, test } from "vitest";
import { generate } from "../src/index.js";
import { compileSchema, errorCodes, loadSchema, schemaFaults } from "./support/schemas.js";
import { faultsOf, node, rootWith } from "./support/serialization.js";

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
const assert = (test: string) => `<xs:assert test="${test}"/>`;
const sequence = (content: string) => `<xs:sequence>${content}</xs:sequence>`;
const RANGE = `<xs:complexType name="Range">
  <xs:attribute name="min" type="xs:int" default="1"/><xs:attribute name="max" type="xs:int"/>
  ${assert("@min le @max")}
</xs:complexType>`;

describe("xs:assert", () => {
  test("compares typed values, sees defaults, and quotes the test", async () => {
    const module = await loadSchema(`${RANGE}<xs:element name="r" type="Range"/>`);
    expect(errorCodes(module, '<r min="9" max="10"/>')).toEqual([]);
    expect(module.validate('<r max="0"/>').errors).toMatchObject([
      {
        code: "cvc-assertion",
        path: "/r",
        message: 'element "r" must satisfy the assertion "@min le @max"',
      },
    ]);
  });

  test("is inherited, and each one that fails is reported", async () => {
    const derived = `<xs:complexContent><xs:extension base="Range">${assert("@max ne 0")}</xs:extension></xs:complexContent>`;
    const module = await loadSchema(RANGE + rootWith(derived));
    expect(errorCodes(module, '<r max="0"/>')).toEqual(["cvc-assertion", "cvc-assertion"]);
  });

  test("names a dynamic error", async () => {
    const module = await loadSchema(rootWith(assert("1 idiv count(*)")));
    expect(module.validate("<r/>").errors[0]!.message).toContain("raised FOAR0001");
  });

  test("spares an element that is invalid already, but not its siblings", async () => {
    const ranges = sequence('<xs:element name="a" type="Range" maxOccurs="9"/>');
    const module = await loadSchema(RANGE + rootWith(ranges + assert("count(a) eq 1")));
    expect(errorCodes(module, '<r><a max="x"/><a max="0"/></r>')).toEqual([
      "cvc-datatype-valid",
      "cvc-assertion",
    ]);
    expect(
      module.validate('<r><a max="0"/><a max="1"/></r>').errors.map(({ path }) => path),
    ).toEqual(["/r/a[1]", "/r"]);
  });

  test.each([
    "n instance of element(*, xs:int) and data(n) instance of xs:int",
    "string(n) eq '7' and n/.. is .",
    "count(data(list)) eq 2 and data(list)[2] instance of xs:NMTOKEN",
    "nilled(nil) and empty(data(nil))",
    "empty(text()) and empty($value) and empty(..)",
    "namespace-uri-from-QName(q) eq 'urn:p'",
    "data(any/x) instance of xs:untypedAtomic and any eq ' a b'",
    ". instance of element(*, xs:anyType) and @* = 'own'",
    "data(inner) instance of xs:decimal and inner/preceding-sibling::n",
  ])("sees a tree in which %s", async (expression) => {
    const module = await loadSchema(
      rootWith(`${sequence(`
        <xs:element name="n" type="xs:int"/><xs:element name="list" type="xs:NMTOKENS"/>
        <xs:element name="nil" type="xs:int" nillable="true"/><xs:element name="q" type="xs:QName"/>
        <xs:element name="any"/>
        <xs:element name="inner"><xs:complexType><xs:simpleContent><xs:extension base="xs:decimal">
          ${assert("empty(..) and data(.) instance of xs:untypedAtomic and $value instance of xs:decimal")}
        </xs:extension></xs:simpleContent></xs:complexType></xs:element>`)}
        <xs:attribute name="a"/>${assert(expression)}${assert(`not(${expression})`)}`),
    );
    const { errors } =
      module.validate(`<r a="own" ${XSI}> <n> 7 </n> <list>a b</list><nil xsi:nil="true"/>
      <q xmlns:p="urn:p">p:x</q><any> a <x>b</x></any><inner>1.5</inner></r>`);
    expect(errors.map(({ message }) => message)).toEqual([
      `element "r" must satisfy the assertion "not(${expression})"`,
    ]);
  });

  test("takes xpathDefaultNamespace from itself or from the schema", async () => {
    const local = '<xs:assert test="empty(a)" xpathDefaultNamespace="##local"/>';
    const module = await loadSchema(
      rootWith(sequence('<xs:element name="a"/>') + assert("a") + local),
      {
        attributes:
          'targetNamespace="urn:t" elementFormDefault="qualified" xpathDefaultNamespace="##targetNamespace"',
      },
    );
    expect(errorCodes(module, '<r xmlns="urn:t"><a/></r>')).toEqual([]);
  });

  test("needs a test without static errors", async () => {
    expect(await schemaFaults(rootWith("<xs:assert/>"))).toMatchObject([
      { code: "as-props-correct" },
    ]);
    expect(await schemaFaults(rootWith(assert("$other")))).toMatchObject([{ code: "XPST0008" }]);
  });

  test("of an ancestor fails parseEach after the records, and serialize at the value", async () => {
    const items = sequence('<xs:element name="a" type="xs:int" maxOccurs="9"/>');
    const module = await loadSchema(rootWith(items + assert("sum(a) eq 3")));
    const records: unknown[] = [];
    const read = async (...chunks: string[]) => {
      async function* source() {
        yield* chunks;
      }
      for await (const record of module.parseEach(source(), "/r/a")) records.push(record);
    };
    await read("<r><a>1</a>", "<a>2</a></r>");
    await expect(read("<r><a>5</a>", "</r>")).rejects.toMatchObject({
      errors: [{ code: "cvc-assertion" }],
    });
    expect(records).toEqual([1, 2, 5]);
    expect(faultsOf(() => module.serialize(node({ a: [5] })))).toEqual(["cvc-assertion at value"]);
  });

  test.each([
    ["@a = 1 and string(@a[. = 1])", true],
    ["@a/..", false],
    ["string-length() gt 0", false],
    ["root(@a)/b", false],
    ["for $x in . return $x", false],
  ])("builds no tree for %s: %s", async (expression, isShallow) => {
    const files = await generate(await compileSchema(rootWith(assert(expression))));
    expect(/shallow: \[\d/.test(files.find(({ path }) => path === "tables.ts")!.text)).toBe(
      isShallow,
    );
  });
});

describe("the assertion facet", () => {
  const restriction = (name: string, base: string, facets: string) =>
    `<xs:simpleType name="${name}"><xs:restriction base="${base}">${facets}</xs:restriction></xs:simpleType>`;
  const assertion = (test: string) => `<xs:assertion test="${test}"/>`;
  const TYPES = `${restriction("Even", "xs:int", assertion("$value mod 2 eq 0"))}
    ${restriction("Small", "Even", assertion("$value lt 10"))}
    <xs:simpleType name="Evens"><xs:list itemType="Even"/></xs:simpleType>
    ${restriction("Ten", "Evens", assertion("sum($value) eq 10"))}
    <xs:simpleType name="Either"><xs:union memberTypes="Even xs:token"/></xs:simpleType>
    ${restriction("Text", "Either", assertion("$value instance of xs:token"))}
    ${restriction("Focus", "xs:string", assertion(". eq 'a'"))}`;

  test.each([
    ["Small", "8", "7", "12"],
    ["Ten", "4 6", "5 5", "4 4"],
    ["Text", "3", "4", " 6 "],
  ])("%s takes %j, but not %j or %j", async (type, good, ...bad) => {
    const module = await loadSchema(`${TYPES}<xs:element name="r" type="${type}"/>`);
    expect(errorCodes(module, `<r>${good}</r>`)).toEqual([]);
    for (const text of bad)
      expect(errorCodes(module, `<r>${text}</r>`)).toEqual(["cvc-assertions-valid"]);
  });

  test("has no context item", async () => {
    const module = await loadSchema(`${TYPES}<xs:element name="r" type="Focus"/>`);
    expect(module.validate("<r>a</r>").errors[0]!.message).toContain("XPDY0002");
  });

  test.each([
    (value: number) => `<xs:element name="e" type="Even" default="${value}"/>`,
    (value: number) => `<xs:attribute name="a" type="Evens" fixed="2 ${value}"/>`,
    (value: number) => restriction("Listed", "Even", `<xs:enumeration value="${value}"/>`),
  ])("holds for the schema's own values (%#)", async (declare) => {
    expect(await schemaFaults(TYPES + declare(4))).toEqual([]);
    expect(await schemaFaults(TYPES + declare(3))).toMatchObject([
      { message: expect.stringContaining("$value mod 2 eq 0") },
    ]);
  });
});

test("only a schema with assertions or alternatives ships XPath code", async () => {
  const xpathFiles = async (body: string) =>
    (await generate(await compileSchema(body))).filter(({ path }) => /xpath|assertions/.test(path));
  const plain = `${sequence("<xs:any/>")}<xs:attribute name="a" type="xs:date" inheritable="true"/>`;
  expect(await xpathFiles(rootWith(plain))).toEqual([]);
  expect(await xpathFiles(rootWith(plain + assert("@a")))).not.toEqual([]);
});
