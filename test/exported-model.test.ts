import fs from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { compile, exportModel, generate, load, OptionError, SchemaError } from "../src/index.js";
import { outputOf, projectRoot, runCli } from "./support/project.js";
import { compileSchema, errorCodes, schemaDocument } from "./support/schemas.js";
import { temporaryFolder } from "./support/temporary-folder.js";

const fixtures = path.join(projectRoot, "test/fixtures/model");
const library = () => compile({ schemas: [path.join(fixtures, "library.xsd")] });
/** Stands for the files that users have stored, so it is never exported anew. */
const storedFile = path.join(fixtures, "version-1.json");
const stored = fs.readFileSync(storedFile, "utf8");

const open = (content: string | Uint8Array) =>
  compile({ schemas: [{ uri: "model.json", content }] });
const book = (code: string, pages: number) =>
  `<library xmlns="urn:library"><book code="${code}"><pages>${pages}</pages></book><loan>A1</loan></library>`;

/** The stored model with properties of one component changed. */
function edited(match: object, changes: (index: number, component: object) => object) {
  const model = JSON.parse(stored);
  const index = model.components.findIndex((component) =>
    Object.entries(match).every(([key, value]) => component[key] === value),
  );
  Object.assign(model.components[index], changes(index, model.components[index]));
  return JSON.stringify(model);
}

describe("an exported model", () => {
  it("generates the same files as its documents, and exports as itself", async () => {
    const schema = await library();
    const opened = await open(exportModel(schema));
    expect(await generate(opened)).toEqual(await generate(schema));
    expect(exportModel(opened)).toBe(exportModel(schema));
  });

  it("opens from a stored file of format version 1", async () => {
    const schema = await compile({ schemas: [storedFile] });
    const module = await load(schema);
    expect(schema.warnings).toEqual([]);
    expect(errorCodes(module, book("A1", 12))).toEqual([]);
    expect(errorCodes(module, book("A1", 13))).toEqual(["cvc-assertions-valid"]);
    expect(errorCodes(module, book("A2", 12))).toEqual(["cvc-identity-constraint"]);
    expect(schema.find("type", "Pages")?.location).toEqual({
      uri: "parts/values.xsd",
      line: 5,
      column: 3,
    });
  });

  it("is the same wherever the documents lie", async () => {
    const files = {
      "main/a.xsd": schemaDocument(
        `<xs:include schemaLocation="../common/a.xsd"/><xs:include schemaLocation="lost.xsd"/>`,
      ),
      "common/a.xsd": schemaDocument(
        `<xs:complexType name="T"><xs:assert test="static-base-uri()"/></xs:complexType>`,
      ),
    };
    const exports = [];
    for (const folder of [temporaryFolder(files), temporaryFolder(files)]) {
      const uri = path.join(folder, "common/a.xsd");
      for (const schemas of [
        [path.join(folder, "main/a.xsd")],
        [{ uri, content: files["common/a.xsd"] }],
      ])
        exports.push(exportModel(await compile({ schemas })));
    }
    expect(exports.slice(2)).toEqual(exports.slice(0, 2));
    expect(exports.join()).not.toContain("xsdc-test-");
  });

  it("keeps its version of XSD, and the faults that were tolerated", async () => {
    const body = `<xs:element name="a"><xs:complexType><xs:choice><xs:element name="b" type="Lost"/>
      <xs:element ref="gone"/><xs:any/></xs:choice></xs:complexType></xs:element>`;
    const content = exportModel(await compileSchema(body, { xsdVersion: "1.0", lenient: true }));
    const opened = await open(content);
    expect(opened.xsdVersion).toBe("1.0");
    expect(opened.warnings.map(({ code }) => code)).toContain("cos-nonambig");
    const schemas = [{ uri: "model.json", content }];
    await expect(compile({ schemas, xsdVersion: "1.1" })).rejects.toThrow("exported for XSD 1.0");
    await expect(compile({ schemas: [...schemas, storedFile] })).rejects.toThrow(OptionError);
  });

  it.each([
    ["st-props-correct", "Base", { final: ["restriction"] }],
    ["cos-st-restricts", "Base", { final: ["list", "union"] }],
    ["cos-ct-extends", "Box", { final: ["extension"] }],
    ["e-props-correct", "head", { typeDefinition: "xs:date" }],
    ["cos-element-consistent", "c", { name: "b" }],
  ])("opens with a warning if it breaks %s, as if that rule were new", async (code, name, edit) => {
    const schema = await compileSchema(`
      <xs:simpleType name="Base"><xs:restriction base="xs:int"/></xs:simpleType>
      <xs:simpleType name="Less"><xs:restriction base="Base"/></xs:simpleType>
      <xs:simpleType name="List"><xs:list itemType="Base"/></xs:simpleType>
      <xs:simpleType name="Union"><xs:union memberTypes="Base"/></xs:simpleType>
      <xs:element name="head"/><xs:element name="member" type="Less" substitutionGroup="head"/>
      <xs:complexType name="Box"><xs:sequence><xs:element name="b" type="List"/>
        <xs:element name="c" type="Union" minOccurs="0"/><xs:element ref="head"/></xs:sequence></xs:complexType>
      <xs:element name="a"><xs:complexType><xs:complexContent><xs:extension base="Box"/>
        </xs:complexContent></xs:complexType></xs:element>`);
    const model = JSON.parse(exportModel(schema));
    Object.assign(
      model.components.find((component) => component.name === name),
      edit,
    );
    const opened = await open(JSON.stringify(model));
    expect(opened.warnings.map((warning) => warning.code)).toContain(code);
    const module = await load(opened);
    const xml = "<a><b>1 2</b><member>3</member></a>";
    expect(module.serialize(module.parse(xml), { declaration: false })).toBe(xml);
    expect(errorCodes(module, xml.replace("3", "x"))).toEqual(["cvc-datatype-valid"]);
  });

  it("opens after reformatting, and with a byte order mark", async () => {
    const expected = exportModel(await open(stored));
    const text = `\ufeff${JSON.stringify(JSON.parse(stored), undefined, 1)}`;
    for (const content of [text, Buffer.from(text), Buffer.from(text, "utf16le")])
      expect(exportModel(await open(content))).toBe(expected);
  });

  it("is written and read by the command line", async () => {
    const exported = await runCli(["inspect", "library.xsd", "--format", "json"], {
      cwd: fixtures,
    });
    expect(outputOf(exported)).toBe(exportModel(await library()));
    const cwd = temporaryFolder({ "cut.json": stored.slice(0, 500) });
    const cut = await runCli(["check", "cut.json"], { cwd });
    expect(cut.status).toBe(2);
    expect(cut.stderr).toMatch(/^cut.json:1:1: error: the model file is damaged: it is not JSON/);
  });
});

describe("a faulty model file", () => {
  it.each([
    ["model-format", `{ "name": "a package" }`],
    ["model-version", stored.replace(`"version": 1`, `"version": 2`)],
    ["model-damaged", stored.replace(`"version": 1`, `"version": "1"`)],
  ])("gives %s", async (code, content) => {
    await expect(open(content)).rejects.toMatchObject({
      diagnostics: [{ code, uri: "model.json" }],
    });
  });

  it.each([
    [
      "minOccurs must be a whole number from 0",
      { kind: "particle" },
      () => ({ minOccurs: "0);f(" }),
    ],
    ["name must be an XML name", { name: "book" }, () => ({ name: "a*/b" })],
    ["name is missing", { name: "book" }, () => ({ name: undefined })],
    ['unknown property "extra"', { name: "book" }, () => ({ extra: 1 })],
    ["kind must be a kind of component", { name: "book" }, () => ({ kind: "constructor" })],
    ["typeDefinition must be a reference", { name: "book" }, (self) => ({ typeDefinition: self })],
    ["is made from itself", { name: "Book" }, (self) => ({ baseTypeDefinition: self })],
    ["claims to be a built-in type", { name: "Code" }, () => ({ location: "built-in" })],
    ["do not fit its base type", { name: "Code" }, () => ({ variety: "list" })],
    ['lists "{urn:library}item" twice', { name: "book" }, () => ({ name: "item" })],
    [
      "from parts/values.xsd:6",
      { kind: "minInclusive" },
      (_, { value }) => ({ value: { ...value, lexicalForm: "1;f()" } }),
    ],
  ])("is refused: %s", async (message, match, changes) => {
    await expect(open(edited(match, changes))).rejects.toThrow(message);
  });

  it("is refused if a parameter's default does not fit its type", async () => {
    const body = `<xs:annotation><xs:appinfo>
      <param xmlns="http://saxon.sf.net/" name="most" as="xs:integer" select="1 + 1"/>
    </xs:appinfo></xs:annotation>`;
    const content = exportModel(await compileSchema(body)).replace("1 + 1", "'two'");
    await expect(open(content)).rejects.toThrow("the model file is damaged");
  });

  it("is refused or gives a working module, whichever string is changed to code", async () => {
    const code = "*/\"'`${fail()}\n\u2028);fail(//";
    const places = [...stored.matchAll(/"(\w+)": ?("(?:[^"\\]|\\.)*")|"urn:\w+"|"[\w/]+\.xsd"/g)];
    let opened = 0;
    for (const { 0: whole, 2: value = whole, index } of places) {
      const end = index + whole.length;
      const content =
        stored.slice(0, end - value.length) + JSON.stringify(code) + stored.slice(end);
      const schema = await open(content).catch(
        (error) => void expect(error).toBeInstanceOf(SchemaError),
      );
      if (!schema) continue;
      expect((await load(schema)).safeParse("<x/>").valid).toBe(false);
      opened++;
    }
    expect(opened).toBeGreaterThan(20);
  });
});
