// Values that XML tools are known to lose or confuse. Each must parse as shown, and come back.
import { expect, it } from "vitest";
import { compile, load } from "../src/index.js";
import { roundTripper } from "./conformance/laws/round-trip.js";
import { compileSchema, schemaDocument } from "./support/schemas.js";

const XSI = `xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"`;

function root(children: string, attributes = "") {
  return `<xs:element name="r"><xs:complexType><xs:sequence>${children}</xs:sequence>${attributes}
    </xs:complexType></xs:element>`;
}

function repeated(name: string, type: string, more = "") {
  return `<xs:element name="${name}" type="${type}" minOccurs="0" maxOccurs="unbounded" ${more}/>`;
}

async function valueOf(source: string | Awaited<ReturnType<typeof compile>>, xml: string) {
  const schema = typeof source === "string" ? await compileSchema(source) : source;
  const module = await load(schema);
  expect(roundTripper(schema, module)(Buffer.from(xml))).toEqual({ written: expect.any(Array) });
  return module.parse(xml).value;
}

it("keeps an attribute apart from an element of its name, also one that an extension adds", async () => {
  const schema = `
    <xs:complexType name="Base"><xs:attribute name="rank" type="xs:int"/></xs:complexType>
    <xs:element name="r"><xs:complexType><xs:complexContent><xs:extension base="Base">
      <xs:sequence><xs:element name="rank" type="xs:string"/></xs:sequence>
    </xs:extension></xs:complexContent></xs:complexType></xs:element>`;
  const value = await valueOf(schema, `<r rank="2"><rank>mate</rank></r>`);
  expect(value).toEqual({ "@rank": 2, rank: "mate" });
});

it("tells an empty list from an absent one", async () => {
  const schema = `<xs:simpleType name="Ints"><xs:list itemType="xs:int"/></xs:simpleType>
    ${root(repeated("row", "Ints"), `<xs:attribute name="gaps" type="Ints"/>`)}`;
  const xml = `<r gaps=""><row/><row>4</row><row> </row></r>`;
  expect(await valueOf(schema, xml)).toEqual({ gaps: [], row: [[], [4], []] });
  expect(await valueOf(schema, `<r/>`)).toEqual({});
});

it("types each item of a list of unions by itself", async () => {
  const schema = `<xs:simpleType name="Cells"><xs:list><xs:simpleType>
    <xs:union memberTypes="xs:int xs:boolean xs:NCName"/></xs:simpleType></xs:list></xs:simpleType>
    <xs:element name="r" type="Cells"/>`;
  expect(await valueOf(schema, `<r>07 false free</r>`)).toEqual([7, false, "free"]);
});

it("keeps white space that was given by reference, and the end of a CDATA section", async () => {
  const schema = root(repeated("s", "xs:string"), `<xs:attribute name="a" type="xs:string"/>`);
  const xml = `<r a="&#13;&#10;&#9;"><s>&#13;&#10;&#9;</s><s>]]&gt;&amp;lt;</s></r>`;
  expect(await valueOf(schema, xml)).toEqual({ a: "\r\n\t", s: ["\r\n\t", "]]>&lt;"] });
});

it("trims only XML's white space, and only where the type says so", async () => {
  const schema = root(
    repeated("n", "xs:decimal") + repeated("t", "xs:token") + repeated("s", "xs:string"),
  );
  const xml = `<r><n>\n 1.50\t</n><t> a \t b\u00a0</t><s> a </s></r>`;
  expect(await valueOf(schema, xml)).toEqual({ n: ["1.50"], t: ["a b\u00a0"], s: [" a "] });
});

it("expands internal entities into the value", async () => {
  const xml = `<!DOCTYPE r [<!ENTITY two "2"><!ENTITY n "<n>4&two;</n>">]><r>&n;</r>`;
  expect(await valueOf(root(repeated("n", "xs:int")), xml)).toEqual({ n: [42] });
});

it("keeps text, lone spaces and children of mixed content in order", async () => {
  const schema = `<xs:element name="r"><xs:complexType mixed="true">
    <xs:sequence>${repeated("n", "xs:int")}</xs:sequence></xs:complexType></xs:element>`;
  const [one, two, three] = [1, 2, 3].map((value) => ({ name: "n", value }));
  const value = await valueOf(schema, `<r>a<n>1</n> <n>2</n><n>3</n> z </r>`);
  expect(value).toEqual({ $content: ["a", one, " ", two, three, " z "] });
  expect(await valueOf(schema, `<r> </r>`)).toEqual({ $content: [" "] });
});

it("tells nil, absent and empty apart, and keeps a nil element's attributes", async () => {
  const schema = `<xs:complexType name="Toll"><xs:simpleContent><xs:extension base="xs:int">
    <xs:attribute name="why" type="xs:string"/></xs:extension></xs:simpleContent></xs:complexType>
    ${root(repeated("s", "xs:string", `nillable="true"`) + repeated("toll", "Toll", `nillable="true"`))}`;
  const xml = `<r ${XSI}><s xsi:nil="true"/><s/><toll why="free" xsi:nil="1"/></r>`;
  expect(await valueOf(schema, xml)).toEqual({
    s: [null, ""],
    toll: [{ $nil: true, why: "free" }],
  });
  expect(await valueOf(schema, `<r/>`)).toEqual({});
});

it("treats the names of every object's members, and reserved words, as data", async () => {
  const names = ["__proto__", "constructor", "toString", "class", "null"];
  const schema = root(
    names.map((name) => `<xs:element name="${name}" type="xs:int" minOccurs="0"/>`).join(""),
    `<xs:attribute name="valueOf" type="xs:int"/>`,
  );
  const children = names.map((name, index) => `<${name}>${index}</${name}>`).join("");
  const value = await valueOf(schema, `<r valueOf="9">${children}</r>`);
  expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
  expect(new Map(Object.entries(value))).toEqual(
    new Map([["valueOf", 9], ...names.map((name, index) => [name, index] as const)]),
  );
  expect(Object.keys(await valueOf(schema, `<r/>`))).toEqual([]);
});

it("keeps odd enumeration values as their exact strings", async () => {
  const values = ["", "*", "Ab", "aB", "Ab", `"'`, "\\n", "${a}", " a ", "a\nb"];
  const spelled = values.map((value) => value.replace(/["\n]/g, (c) => `&#${c.charCodeAt(0)};`));
  const schema = `<xs:simpleType name="Odd"><xs:restriction base="xs:string">
    ${spelled.map((text) => `<xs:enumeration value="${text}"/>`).join("")}
    </xs:restriction></xs:simpleType>${root(repeated("e", "Odd"))}`;
  const xml = `<r>${spelled.map((text) => `<e>${text}</e>`).join("")}</r>`;
  expect(await valueOf(schema, xml)).toEqual({ e: values });
});

it("gives an array for one item, whether the reference or the group repeats", async () => {
  const schema = `<xs:element name="a" type="xs:int"/>${root(`<xs:element ref="a" maxOccurs="2"/>
    <xs:sequence maxOccurs="2"><xs:element name="b" type="xs:int"/></xs:sequence>`)}`;
  expect(await valueOf(schema, `<r><a>1</a><b>2</b></r>`)).toEqual({ a: [1], b: [2] });
});

it("keeps each value of an element that stands twice in a sequence at its place", async () => {
  const stop = `<xs:element name="stop" type="xs:string" minOccurs="0"/>`;
  const schema = root(`${stop}<xs:element name="via" type="xs:int"/>${stop}`);
  const before = await valueOf(schema, `<r><stop>a</stop><via>1</via></r>`);
  const after = await valueOf(schema, `<r><via>1</via><stop>a</stop></r>`);
  expect(before).not.toEqual(after);
});

it("keeps every digit of large integers, and the special floating-point values", async () => {
  const schema = root(repeated("i", "xs:long") + repeated("d", "xs:double"));
  const doubles = ["-INF", "INF", "NaN", "-0", "2E22", "3e-9"].map((text) => `<d>${text}</d>`);
  const xml = `<r><i>9007199254740993</i><i>-9223372036854775807</i>${doubles.join("")}</r>`;
  expect(await valueOf(schema, xml)).toEqual({
    i: [9007199254740993n, -9223372036854775807n],
    d: [-Infinity, Infinity, NaN, -0, 2e22, 3e-9],
  });
});

function compileNamespaces(bodies: Record<string, string>) {
  const prefixes = Object.keys(bodies);
  const bindings = prefixes.map((prefix) => `xmlns:${prefix}="urn:${prefix}"`).join(" ");
  const schemas = Object.entries(bodies).map(([prefix, body]) => {
    const others = prefixes.filter((other) => other !== prefix);
    const imports = others.map((other) => `<xs:import namespace="urn:${other}"/>`).join("");
    const content = schemaDocument(imports + body, `targetNamespace="urn:${prefix}" ${bindings}`);
    return { uri: `file:///schemas/${prefix}.xsd`, content };
  });
  return compile({ schemas });
}

it("keeps apart one local name in two namespaces", async () => {
  const schema = await compileNamespaces({
    a: `<xs:element name="id" type="xs:int"/><xs:attribute name="on" type="xs:int"/>
      ${root(`<xs:element ref="a:id"/><xs:element ref="b:id"/>`, `<xs:attribute ref="a:on"/><xs:attribute ref="b:on"/>`)}`,
    b: `<xs:element name="id" type="xs:string"/><xs:attribute name="on" type="xs:boolean"/>`,
  });
  const xml = `<x:r xmlns:x="urn:a" xmlns:y="urn:b" x:on="1" y:on="1"><x:id>2</x:id><y:id>2</y:id></x:r>`;
  expect(await valueOf(schema, xml)).toEqual({ "a:on": 1, "b:on": true, "a:id": 2, "b:id": "2" });
});

it("names the member of a substitution group from another namespace", async () => {
  const schema = await compileNamespaces({
    a: `<xs:element name="head" type="xs:int" abstract="true"/>${root(`<xs:element ref="a:head"/>`)}`,
    b: `<xs:element name="member" substitutionGroup="a:head"/>
      <xs:element name="deeper" substitutionGroup="b:member"/>`,
  });
  const value = await valueOf(schema, `<r xmlns="urn:a"><deeper xmlns="urn:b">5</deeper></r>`);
  expect(value).toEqual({ head: { name: "deeper", value: 5 } });
});

it("resolves xsi:type with the bindings of its own element", async () => {
  const schema = await compileNamespaces({
    a: `<xs:complexType name="Base"/><xs:complexType name="Sub"><xs:complexContent>
      <xs:extension base="a:Base"/></xs:complexContent></xs:complexType>${root(repeated("e", "a:Base"))}`,
  });
  const xml = `<a:r xmlns:a="urn:a" xmlns:p="urn:other" ${XSI}><e xmlns:p="urn:a" xsi:type=" p:Sub "/><e/></a:r>`;
  expect(await valueOf(schema, xml)).toEqual({ e: [{ $type: "Sub" }, {}] });
});

it("keeps the bindings that a wildcard's values take from an ancestor", async () => {
  const schema = root(`<xs:any processContents="skip" maxOccurs="2"/>`);
  const xml = `<r xmlns:p="urn:outer"><x to="p:a"/><x xmlns:p="urn:inner">p:b</x></r>`;
  expect(await valueOf(schema, xml)).toMatchObject({
    $any: [
      { namespaces: { p: "urn:outer" } },
      { namespaces: { p: "urn:inner" }, content: ["p:b"] },
    ],
  });
});
