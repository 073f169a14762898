import { beforeAll, describe, expect, test } from "vitest";
import { checkTypeCases, generateCase, type TypeCase } from "./support/type-cases.js";

const element = (name: string, more = "", type = "xs:boolean") =>
  `<xs:element name="${name}" type="${type}" ${more}/>`;
const attribute = (name: string, more = "", type = "xs:boolean") =>
  `<xs:attribute name="${name}" type="${type}" ${more}/>`;
const sequence = (body: string, more = "") => `<xs:sequence ${more}>${body}</xs:sequence>`;
const choice = (body: string, more = "") => `<xs:choice ${more}>${body}</xs:choice>`;
const complex = (name: string, body: string, more = "") =>
  `<xs:complexType name="${name}" ${more}>${body}</xs:complexType>`;
const anonymous = (name: string, body: string) =>
  `<xs:element name="${name}"><xs:complexType>${body}</xs:complexType></xs:element>`;
const extension = (name: string, base: string, body: string, content = "complexContent") =>
  complex(
    name,
    `<xs:${content}><xs:extension base="${base}">${body}</xs:extension></xs:${content}>`,
  );
const simple = (name: string, base: string, facets = "") =>
  `<xs:simpleType name="${name}"><xs:restriction base="${base}">${facets}</xs:restriction></xs:simpleType>`;
const union = (name: string, members: string) =>
  `<xs:simpleType name="${name}"><xs:union memberTypes="${members}"/></xs:simpleType>`;
const values = (...all: string[]) => all.map((one) => `<xs:enumeration value="${one}"/>`).join("");
const documented = (text: string) =>
  `<xs:annotation><xs:documentation>${text}</xs:documentation></xs:annotation>`;

const OPTIONAL = `minOccurs="0"`;
const MANY = `maxOccurs="unbounded"`;
const [a, b, c] = [element("a"), element("b"), element("c")];
const node = (name: string) => `{ name: "${name}", value: true }`;
const ANY = `{ namespace: "urn:x", localName: "x", attributes: [], content: [], namespaces: {} }`;
const numbered = (count: number) =>
  Array.from({ length: count }, (_, n) => element(`e${n}`)).join("");

const cases: Record<string, TypeCase> = {
  "atomic values": {
    schema:
      simple("Price", "xs:decimal") +
      simple("Ratio", "xs:double") +
      simple("Spelled", "xs:float", `<xs:pattern value="\\d\\.\\d"/>`) +
      simple("Day", "xs:date") +
      simple("Scan", "xs:base64Binary") +
      simple("Reference", "xs:QName"),
    accepts: [
      `Price = "1.50"`,
      `Ratio = NaN`,
      `Spelled = "1.0"`,
      `Day = "2020-01-01"`,
      `Scan = new Uint8Array()`,
      `Reference = { namespace: "", localName: "a" }`,
    ],
    refuses: [`Price = 1.5`, `Spelled = 1`, `Scan = "AA=="`, `Reference = "a"`],
  },
  "integers are numbers only as far as they are exact": {
    schema:
      simple("Digits15", "xs:integer", `<xs:totalDigits value="15"/>`) +
      simple("Digits16", "xs:integer", `<xs:totalDigits value="16"/>`) +
      simple("Below", "xs:unsignedLong", `<xs:maxExclusive value="9007199254740992"/>`) +
      simple("UpTo", "xs:unsignedLong", `<xs:maxInclusive value="9007199254740992"/>`) +
      simple("OneBound", "xs:integer", `<xs:maxInclusive value="9"/>`),
    accepts: [`Digits15 = 1`, `Digits16 = 1n`, `Below = 1`, `UpTo = 1n`, `OneBound = 1n`],
    refuses: [`Digits15 = 1n`, `Digits16 = 1`, `UpTo = 1`],
  },
  enumerations: {
    schema:
      simple("Odd", "xs:string", values("", "a", "a", "&quot;\\", "*/")) +
      simple("Word", "xs:token", values(" two  words ")) +
      simple("Level", "xs:integer", values("+01", "-2")) +
      simple("Huge", "xs:long", values("9007199254740993")) +
      simple("Rate", "xs:decimal", values("0.50")) +
      simple("Limit", "xs:double", values("1", "INF")),
    accepts: [
      `Odd[] = ["", "a", '"\\\\', "*/"]`,
      `Word = "two words"`,
      `Level[] = [1, -2]`,
      `Huge = 9007199254740993n`,
      `Rate = "0.50"`,
      `Limit = Infinity`,
    ],
    refuses: [`Odd = "b"`, `Level = 2`, `Huge = 1n`, `Rate = "0.5"`],
  },
  "lists, and unions unless a value could read back as another member": {
    schema:
      simple("Unbounded", "xs:token", values("unbounded")) +
      union("Occurs", "Unbounded xs:int") +
      union("When", "xs:date xs:boolean") +
      union("Real", "xs:decimal xs:double") +
      union("Flag", "xs:boolean xs:int") +
      union("Data", "xs:hexBinary xs:base64Binary") +
      `<xs:simpleType name="Bounds"><xs:list itemType="Occurs"/></xs:simpleType>`,
    accepts: [`Bounds = [1, "unbounded"]`, `When[] = ["2020-01-01", true]`, `Real = "1e0"`],
    refuses: [`Occurs = "1"`, `Bounds = 1`, `Real = 1`, `Flag = 1`, `Data = new Uint8Array()`],
  },
  "attributes, children and text": {
    schema:
      complex(
        "Order",
        sequence(a + element("b", OPTIONAL) + sequence(c, `${OPTIONAL} ${MANY}`)) +
          attribute("a", `use="required"`) +
          attribute("rush", `default="false"`),
      ) +
      extension("Price", "xs:int", attribute("net"), "simpleContent") +
      extension("Bare", "xs:int", "", "simpleContent") +
      complex("Empty", ""),
    accepts: [
      `Order = { "@a": true, a: true }`,
      `Order = { "@a": true, rush: true, a: true, b: true, c: [true] }`,
      `Price = { $value: 1, net: true }`,
      `Bare = 1`,
      `Empty = {}`,
    ],
    refuses: [
      `Order = { a: true }`,
      `Order = { "@a": true, a: true, c: true }`,
      `Order = { "@a": true, a: true, d: true }`,
      `Price = { net: true }`,
      `Empty = { a: true }`,
      `Empty = "text"`,
    ],
  },
  choices: {
    schema:
      complex("One", sequence(c + choice(a + b))) +
      complex("Maybe", choice(a + b, OPTIONAL)) +
      complex("Shared", choice(sequence(a + element("b", OPTIONAL)) + b)) +
      complex("Sixteen", choice(numbered(16))) +
      complex("Seventeen", choice(numbered(17))),
    accepts: [
      `One[] = [{ c: true, a: true }, { c: true, b: true }]`,
      `Maybe[] = [{}, { a: true }]`,
      `Shared[] = [{ a: true }, { a: true, b: true }, { b: true }]`,
      `Seventeen = { e0: true, e1: true }`,
    ],
    refuses: [
      `One = { c: true }`,
      `One = { c: true, a: true, b: true }`,
      `Maybe = { a: true, b: true }`,
      `Shared = {}`,
      `Sixteen = { e0: true, e1: true }`,
    ],
  },
  "order is kept where properties would lose it": {
    schema:
      complex("Repeats", sequence(c + choice(a + b, MANY) + sequence(c + element("d"), MANY))) +
      complex("Twice", sequence(c + a + b + a + element("d"))) +
      complex("Crossed", choice(sequence(a + b) + sequence(b + a))) +
      complex("Run", sequence(a + a)) +
      complex("Text", sequence(a), `mixed="true"`),
    accepts: [
      `Repeats = { c: true, $items: [${node("b")}], $items2: [${node("c")}, ${node("d")}] }`,
      `Twice = { c: true, $items: [${node("a")}, ${node("b")}, ${node("a")}], d: true }`,
      `Crossed = { $items: [${node("b")}, ${node("a")}] }`,
      `Run = { a: [true, false] }`,
      `Text = { $content: ["before", ${node("a")}, "after"] }`,
    ],
    refuses: [
      `Repeats = { c: true, $items: [${node("d")}], $items2: [] }`,
      `Crossed = { a: true, b: true }`,
      `Text = { $content: [${node("b")}] }`,
    ],
  },
  wildcards: {
    schema:
      complex("Open", sequence(a + `<xs:any ${OPTIONAL}/>`) + `<xs:anyAttribute/>`) +
      complex("Around", sequence(`<xs:any/>${a}<xs:any/>`)) +
      `<xs:element name="free"/>`,
    accepts: [
      `Open = { a: true, $any: [${ANY}], $anyAttributes: [{ namespace: "", localName: "x", value: "" }] }`,
      `Around = { $items: [${ANY}, ${node("a")}, ${ANY}] }`,
      `Around["$items"][0] extends infer E ? (item: E) => boolean : never = (item) => item.name === "a" && item.value`,
      `Root = { name: "free", value: { $content: ["text", ${ANY}] } }`,
    ],
    refuses: [`Open = { a: true, $any: ${ANY} }`],
  },
  "substitution groups": {
    schema:
      element("shape", `abstract="true"`) +
      element("circle", `substitutionGroup="shape"`) +
      element("dot", `substitutionGroup="circle"`) +
      complex("Drawing", sequence(`<xs:element ref="shape" ${MANY}/>`)),
    accepts: [`Drawing = { shape: [${node("circle")}, ${node("dot")}] }`],
    refuses: [`Drawing = { shape: [${node("shape")}] }`, `Root = ${node("shape")}`],
  },
  "extension and xsi:type": {
    schema:
      complex("Base", sequence(a)) +
      extension("More", "Base", sequence(b)) +
      extension("Either", "More", choice(c + element("d"))) +
      extension("Last", "Either", attribute("e")) +
      extension("Again", "Base", sequence(a)) +
      extension("Clash", "Base", attribute("a")) +
      complex("Abstract", "", `abstract="true"`) +
      extension("Concrete", "Abstract", "") +
      element("base", "", "Base") +
      element("blocked", `block="extension"`, "Base") +
      element("abstract", "", "Abstract") +
      element("text", "", "xs:string") +
      complex("Label", sequence(element("text", "", "xs:string"))),
    accepts: [
      `BaseNode["value"][] = [{ a: true }, { $type: "More", a: true, b: true }]`,
      `AnyBase = { $type: "Last", a: true, b: true, d: true, e: true }`,
      `AnyBase = { $type: "Again", a: [true, true] }`,
      `Clash = { a: true, "@a": true }`,
      `Root = { name: "abstract", value: { $type: "Concrete" } }`,
      `Root = { name: "text", value: "a", $xsi: { type: "token" } }`,
      `Label = { text: "a", $xsi: { text: { 0: { type: "token" } } } }`,
    ],
    refuses: [
      `AnyBase = { $type: "More", a: true }`,
      `AnyBase = { $type: "Base", a: true }`,
      `Last = { a: true, b: true, c: true, d: true }`,
      `Root = { name: "blocked", value: { $type: "More", a: true, b: true } }`,
      `Root = { name: "abstract", value: {} }`,
      `Base = { a: true, $xsi: {} }`,
    ],
  },
  "xsi:nil": {
    schema:
      extension("Fee", "xs:int", attribute("waived", `use="required"`), "simpleContent") +
      complex("Pair", sequence(a)) +
      extension("Triple", "Pair", sequence(b)) +
      element("flag", `nillable="true"`) +
      element("fee", `nillable="true"`, "Fee") +
      element("pair", `nillable="true"`, "Pair") +
      a,
    accepts: [
      `FlagNode["value"] = null`,
      `FeeNode["value"] = { $nil: true, waived: true }`,
      `PairNode["value"][] = [null, { $nil: true, $type: "Triple" }]`,
    ],
    refuses: [
      `ANode["value"] = null`,
      `FeeNode["value"] = null`,
      `FeeNode["value"] = { $nil: true }`,
    ],
  },
  "attribute groups": {
    schema:
      `<xs:attributeGroup name="common">${attribute("a", `use="required"`)}${attribute("b")}</xs:attributeGroup>` +
      complex("Plain", `<xs:attributeGroup ref="common"/>`) +
      complex("Clash", `${sequence(b)}<xs:attributeGroup ref="common"/>`),
    accepts: [
      `CommonAttributes = { a: true } as T.Plain`,
      `Clash = { a: true, "@b": true, b: true }`,
    ],
    refuses: [`Plain = { b: true }`, `Clash = { a: true, "@b": true }`],
  },
  "awkward names": {
    schema:
      [
        "String",
        "Date",
        "Root",
        "Uint8Array",
        "class",
        "US-address",
        "a-b",
        "AB",
        "a.b",
        "住所",
        "_",
        "_1",
      ]
        .map((name, index) => complex(name, attribute(`n${index}`, `use="required"`)))
        .join("") +
      complex(
        "Members",
        sequence(
          element("__proto__") +
            element("constructor", OPTIONAL) +
            choice(element("toString") + element("new")) +
            element("größe-1", "", "xs:hexBinary"),
        ),
      ) +
      anonymous("order", sequence(anonymous("item", sequence(a)))) +
      anonymous(
        "offer",
        sequence(anonymous("item", sequence(b)) + anonymous("terms", sequence(c))),
      ),
    accepts: [
      `StringType = { n0: true }`,
      `DateType = { n1: true }`,
      `RootType = { n2: true }`,
      `Class = { n4: true }`,
      `USAddress = { n5: true }`,
      `AB = { n7: true }`,
      `住所 = { n9: true }`,
      `Members = { ["__proto__"]: true, new: true, "größe-1": new Uint8Array() }`,
      `Members = { ["__proto__"]: true, constructor: true, toString: true, "größe-1": new Uint8Array() }`,
      `OrderItem = { a: true }`,
      `OfferItem = { b: true }`,
      `Terms = { c: true }`,
    ],
    refuses: [`Members["constructor"] = "text"`],
  },
  "one local name in two namespaces": {
    schema: {
      "urn:a":
        element("id") +
        complex("Party", sequence(`<xs:element ref="a:id"/><xs:element ref="b:id"/>${c}`)),
      "urn:b": element("id") + complex("Party", sequence(`<xs:element ref="b:id"/>`)),
    },
    options: { prefixes: { buyer: "urn:b" } },
    accepts: [
      `AParty = { "a:id": true, "buyer:id": true, c: true }`,
      `BuyerParty = { id: true }`,
      `Root[] = [${node("a:id")}, ${node("buyer:id")}]`,
    ],
    refuses: [`Root = ${node("id")}`],
  },
  "named roots": {
    schema: a + b,
    options: { roots: ["a"] },
    accepts: [`Root = ${node("a")}`],
    refuses: [`Root = ${node("b")}`],
  },
};

describe("the TypeScript compiler takes right values and refuses wrong ones", () => {
  let disagreements: string[][];
  beforeAll(async () => {
    disagreements = await checkTypeCases(Object.values(cases));
  }, 120_000);

  for (const [index, title] of Object.keys(cases).entries()) {
    test(title, () => expect(disagreements[index]).toEqual([]));
  }
});

async function typesOf(schema: TypeCase["schema"], options?: TypeCase["options"]) {
  const files = await generateCase({ schema, options });
  return files.find(({ path }) => path === "types.ts")!.text;
}

describe("types.ts", () => {
  test("has documentation that neither ends its comment nor makes a tag", async () => {
    const text = await typesOf(
      complex("A", documented("x */ y\n\n@internal a@b.org") + sequence(a)),
    );
    expect(text).toContain(
      "/**\n * x *\\/ y\n *\n * \\@internal a@b.org\n */\nexport interface A {",
    );
  });

  test.each([
    [
      "<C><Kind>BBIE</Kind><Definition>A street.</Definition><Examples>Main</Examples></C>",
      "/**\n * A street.\n *\n * Examples: Main\n */",
    ],
    [
      "<p>One <b>of</b>:</p><ul><li>a</li><li>b</li></ul>",
      "/**\n * One of:\n *\n * - a\n * - b\n */",
    ],
    ["See <Definition>this</Definition> too.", "/** See this too. */"],
    [`4.0</xs:documentation><xs:documentation source="description">A street.`, "/** A street. */"],
  ])("makes prose of the documentation %s", async (markup, comment) => {
    const text = await typesOf(complex("A", documented(markup) + sequence(a)));
    expect(text).toContain(`${comment}\nexport interface A {`);
  });

  test("tells the facets of a simple type", async () => {
    const text = await typesOf(`<xs:element name="a" type="Code"/>
      <xs:simpleType name="Code"><xs:restriction base="xs:token">
        <xs:maxLength value="3"/><xs:pattern value="[A-Z]+"/>
      </xs:restriction></xs:simpleType>`);
    expect(text).toContain(
      "/** `xs:token` with maxLength 3, pattern `[A-Z]+`. */\nexport type Code",
    );
  });

  test("uses extends for an extension", async () => {
    const text = await typesOf(complex("A", sequence(a)) + extension("B", "A", sequence(b)));
    expect(text).toContain("export interface B extends A {\n  b: boolean;\n}");
  });

  test("leaves out what the roots' values cannot hold", async () => {
    const schema = anonymous("open", sequence(`<xs:any/>`)) + complex("Unused", sequence(a));
    expect(await typesOf(schema)).toContain("Unused");
    expect(await typesOf(schema, { roots: ["open"] })).not.toContain("Unused");
  });

  test("takes no name that index.ts declares", async () => {
    const files = await generateCase({ schema: a });
    const index = files
      .find(({ path }) => path === "index.ts")!
      .text.replace(/\/\*[^]*?\*\/|\/\/.*/g, "");
    const typeParameters = new Set(index.match(/(?<=<)\w+(?= extends )|(?<=function \w+<)\w+/g));
    const names = [...new Set(index.match(/\b[A-Z][a-z]\w+/g))].filter(
      (name) => !typeParameters.has(name),
    );
    expect(names).toContain("ValidationError");
    const text = await typesOf(names.map((name) => complex(name, sequence(a))).join(""));
    expect(names.filter((name) => text.includes(`interface ${name} `))).toEqual([]);
  });
});

describe("naming a root", () => {
  const schema = { "urn:a": element("id") + element("order"), "urn:b": element("id") };

  test("takes a prefix or a namespace", async () => {
    const text = await typesOf(schema, { roots: ["{urn:b}id", "a:order"] });
    expect(text).toContain("export type Root = BIdNode | OrderNode;");
  });

  test.each([
    ["id", `root "id" is ambiguous; use "a:id" or "b:id"`],
    ["Ordr", `root "Ordr" is not a global element of the schema; did you mean "order"?`],
  ])("explains what is wrong with %s", async (name, message) => {
    await expect(typesOf(schema, { roots: [name] })).rejects.toThrow(message);
  });
});
