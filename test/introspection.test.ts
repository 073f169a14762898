import path from "node:path";
import { describe, expect, it } from "vitest";
import { compile, OptionError } from "../src/index.js";
import { inspect } from "../src/inspect/inspect.js";
import { projectRoot, runCli } from "./support/project.js";
import { compileSchema } from "./support/schemas.js";

const file = path.join(projectRoot, "test/fixtures/model/library.xsd");
const schema = await compile({ schemas: [file] });
const type = (name: string) => schema.find("type", name)!;
const element = (name: string) => schema.find("element", name)!;
const names = (components) => components.map(({ name }) => name);

describe("a schema", () => {
  it("finds global components by any form of their names", () => {
    for (const name of ["book", "lib:book", "{urn:library}book"])
      expect(element(name)).toBe(schema.elementDeclarations[2]);
    for (const name of ["pages", "xs:book", "{}book"]) expect(element(name)).toBeUndefined();
    const others = {
      attribute: "tags",
      group: "loans",
      attributeGroup: "coded",
      notation: "png",
      identityConstraint: "lent",
    };
    for (const [kind, name] of Object.entries(others))
      expect(schema.find(kind, name)).toMatchObject({ kind, name });
    expect(() => schema.find("elements", "book")).toThrow(OptionError);
  });

  it("refuses an ambiguous name", async () => {
    const other = await compileSchema(`<xs:complexType name="date"/>`, {
      attributes: `targetNamespace="urn:a" xmlns:a="urn:a"`,
    });
    expect(() => other.find("type", "date")).toThrow(
      'type "date" is ambiguous; use "xs:date" or "a:date"',
    );
  });

  it("walks particles and attribute uses", () => {
    const walk = (owner) =>
      [...schema.particlesOf(owner)].map(
        ({ particle: { term }, depth }) => `${depth} ${term.name ?? term.compositor}`,
      );
    expect(walk(element("library"))).toEqual([
      "0 sequence",
      "1 item",
      "1 choice",
      "2 loan",
      "2 due",
    ]);
    expect(walk(schema.find("group", "loans"))).toEqual(["0 loan", "0 due"]);
    expect(walk(type("Code"))).toEqual([]);
    expect(schema.attributeUsesOf(element("book"))).toMatchObject([
      { required: true, attributeDeclaration: { name: "code" } },
    ]);
  });

  it("gives the facets in effect, also of simple content", () => {
    const bounds = schema.facetsOf(type("Pages")).filter(({ kind }) => kind.endsWith("Inclusive"));
    expect(bounds.map(({ value }) => value.lexicalForm)).toEqual(["2147483647", "1"]);
    expect(schema.facetsOf(type("Price"))).toContainEqual(
      expect.objectContaining({ kind: "totalDigits", value: 6 }),
    );
    expect(schema.facetsOf(type("Book"))).toEqual([]);
  });

  it("answers for derivation and substitution", () => {
    expect(names(schema.baseTypesOf(type("Book")))).toEqual(["Item", "anyType"]);
    expect(names(schema.derivedTypesOf(type("Amount")))).toEqual(["Price"]);
    expect(schema.isDerivedFrom(type("Book"), type("Item"))).toBe(true);
    expect(schema.isDerivedFrom(type("Book"), type("Item"), ["extension"])).toBe(false);
    expect(names(schema.substitutesOf(element("item")))).toEqual(["book", "thing"]);
    expect(names(schema.substitutesOf(element("book")))).toEqual(["book"]);
  });
});

describe("inspect", () => {
  it("prints a type as a tree", () => {
    expect(inspect(schema, { type: "Book" })).toBe(`type lib:Book
├─ extension of lib:Item
├─ @code: lib:Code
├─ @any (lax, not in urn:library ##local, except ##defined {http://www.w3.org/XML/1998/namespace}lang)
├─ all
│  ├─ lib:pages: lib:Pages, default "1"
│  └─ lib:price [0..1]: lib:Price
└─ assert not(lib:price) or lib:pages gt 1
`);
  });

  it("ends where an anonymous type contains itself", async () => {
    const nested =
      await compileSchema(`<xs:complexType name="T"><xs:group ref="g"/></xs:complexType>
      <xs:group name="g"><xs:sequence><xs:element name="a" minOccurs="0">
        <xs:complexType><xs:group ref="g"/></xs:complexType></xs:element></xs:sequence></xs:group>`);
    expect(inspect(nested, { type: "T" })).toMatch(/└─ \(as above\)\n$/);
  });

  it("draws counters, substitutes, open content and all groups", () => {
    const dot = inspect(schema, { element: "library", format: "dot" });
    expect(dot).toContain(`s0 -> s1 [label="lib:book | lib:thing"];`);
    expect(dot).toContain(`s2 [label="2 (c1: 1..3)", peripheries=2];`);
    expect(dot).toContain(`s2 -> s3 [label="lib:due (c1++)"];`);
    expect(dot).toContain(`s3 -> s4 [label="open: any (skip, in urn:notes)"];`);
    expect(dot).not.toContain("s0 -> s4");
    expect(inspect(schema, { type: "Book", format: "mermaid" })).toContain(
      `s0 -->|"lib:price [0..1]"| s0`,
    );
  });

  it("keeps schema text as text", async () => {
    const odd = await compileSchema(`<xs:complexType name="T"><xs:sequence>
      <xs:any namespace="urn:&quot;&lt;b>\\&#x9b;"/></xs:sequence></xs:complexType>`);
    expect(inspect(odd, { type: "T" })).toContain('urn:"<b>\\\\u009b');
    expect(inspect(odd, { type: "T", format: "dot" })).toContain('urn:\\"<b>\\\\\\\\u009b');
    expect(inspect(odd, { type: "T", format: "mermaid" })).toContain(
      "urn:#34;#60;b#62;#92;#92;u009b",
    );
  });

  it("explains wrong usage", async () => {
    expect(() => inspect(schema, { format: "dot" })).toThrow("needs --element or --type");
    expect(() => inspect(schema, { format: "json", type: "Book" })).toThrow("the whole model");
    expect(await runCli(["inspect", file, "--type", "Boook"])).toEqual({
      status: 3,
      stdout: "",
      stderr: `xsdc: type "Boook" is not a global type of the schema; did you mean "Book"?\n`,
    });
  });
});
