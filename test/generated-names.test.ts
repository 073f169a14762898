import ts from "typescript";
import { expect, test } from "vitest";
import { isIdentifierPart, startsIdentifier } from "../src/emit/types/identifier-characters.js";
import { RESERVED_NAMES } from "../src/emit/types/reserved-names.js";
import { loadSchema } from "./support/schemas.js";
import { generateCase } from "./support/type-cases.js";
import { userProgram } from "./support/user-program.js";

const enumeration = (base: string, values: string[], name = "") =>
  `<xs:simpleType ${name && `name="${name}"`}><xs:restriction base="xs:${base}">
    ${values.map((value) => `<xs:enumeration value="${value}"/>`).join("")}
  </xs:restriction></xs:simpleType>`;

const NAMES = [
  ...RESERVED_NAMES,
  ...["class", "default", "await", "undefined", "null", "type", "parse", "tables", "binding"],
  ...["__proto__", "constructor", "toString", "valueOf", "then", "name", "value", "Path", "Name"],
  ...[
    "a-b",
    "a.b",
    "a_b",
    "aB",
    "AB",
    "ab",
    "Ab",
    "_",
    "_1",
    "通貨",
    "通貨Values",
    "Größe",
    "İl",
    "𐐀",
  ],
];

test("awkward names compile, parse and serialize", async () => {
  const each = (write: (name: string) => string) => NAMES.map(write).join("");
  const files = await generateCase({
    schema: {
      "urn:a": `${each((name) => enumeration("string", ["x"], name))}
        ${each((name) => `<xs:element name="${name}" type="a:${name}"/>`)}
        <xs:element name="all"><xs:complexType><xs:sequence>
          ${each((name) => `<xs:element ref="a:${name}"/>`)}
          <xs:element ref="b:class" maxOccurs="2"/>
        </xs:sequence><xs:attribute name="default" type="b:class"/></xs:complexType></xs:element>`,
      "urn:b": `${enumeration("int", ["1"], "class")}<xs:element name="class" type="b:class"/>`,
    },
  });
  const children = `${each((name) => `<${name}>x</${name}>`)}<class xmlns="urn:b">1</class>`;
  const program = userProgram(
    files,
    `import { parse, parseEach, serialize } from "./index.js";
    const root = parse('<all xmlns="urn:a" default="1">${children}</all>', { root: "all" });
    export const { value } = parse(serialize(root), { root: "all" });
    export const typed: ["x", "x", 1[]] = [value.__proto__, value.constructor, value["b:class"]];
    export const records: ("x" | 1)[] = [];
    async function* source() { yield serialize(root); }
    for await (const one of parseEach(source(), "/all/__proto__")) records.push(one);
    for await (const one of parseEach(source(), "/all/b:class")) records.push(one);`,
  );
  expect(program.faults()).toEqual([]);
  const { value, records } = await program.run();
  expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
  expect(new Map(Object.entries(value!))).toEqual(
    new Map<string, unknown>([
      ...NAMES.map((name) => [name === "class" ? "a:class" : name, "x"] as const),
      ["@default", 1],
      ["b:class", [1]],
    ]),
  );
  expect(records).toEqual(["x", 1]);
});

test("a module without any root compiles", async () => {
  const files = await generateCase({ schema: "" });
  expect(userProgram(files, `export * from "./index.js";`).faults()).toEqual([]);
});

test("an enumeration's array is named after its type, or after where it stands", async () => {
  const module = await loadSchema(`
    ${enumeration("token", [" EUR ", "EUR", "CHF"], "ISOCurrency")}
    <xs:simpleType name="both"><xs:union memberTypes="ISOCurrency">${enumeration("int", ["-1"])}</xs:union></xs:simpleType>
    <xs:simpleType name="open"><xs:union memberTypes="ISOCurrency xs:token"/></xs:simpleType>
    <xs:element name="big">${enumeration("integer", ["9007199254740993"])}</xs:element>
    <xs:attributeGroup name="common"><xs:attribute name="dir">${enumeration("token", ["ltr"])}</xs:attribute></xs:attributeGroup>
    <xs:element name="order"><xs:complexType>
      <xs:sequence><xs:element name="ship-by">${enumeration("string", ["sea"])}</xs:element></xs:sequence>
      <xs:attribute name="flags"><xs:simpleType><xs:list>${enumeration("token", ["a"])}</xs:list></xs:simpleType></xs:attribute>
      <xs:attributeGroup ref="common"/>
    </xs:complexType></xs:element>`);
  expect(
    Object.fromEntries(Object.entries(module).filter(([, one]) => Array.isArray(one))),
  ).toEqual({
    isoCurrencyValues: ["EUR", "CHF"],
    bothValues: ["EUR", "CHF", -1],
    bigValues: [9007199254740993n],
    commonDirValues: ["ltr"],
    orderShipByValues: ["sea"],
    orderFlagsValues: ["a"],
  });
});

test("TypeScript takes every character that an identifier may get", () => {
  const refused = Array.from({ length: 0x20000 }, (_, code) => code).filter((code) => {
    const character = String.fromCodePoint(code);
    return [ts.ScriptTarget.ES2015, ts.ScriptTarget.ESNext].some(
      (target) =>
        (isIdentifierPart(character) && !ts.isIdentifierPart(code, target)) ||
        (startsIdentifier(character) && !ts.isIdentifierStart(code, target)),
    );
  });
  expect(refused).toEqual([]);
  expect([..."aЖ通한"].every(startsIdentifier)).toBe(true);
});
