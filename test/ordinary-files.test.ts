import { writeFileSync } from "node:fs";
import path from "node:path";
import { Readable } from "node:stream";
import { describe, expect, test } from "vitest";
import { compile } from "../src/index.js";
import { runCli } from "./support/project.js";
import { declaration, latin1, savedForms, split } from "./support/saved-files.js";
import { compileFiles, elementNames } from "./support/schema-files.js";
import { errorCodes, loadSchema, schemaDocument } from "./support/schemas.js";
import { temporaryFolder } from "./support/temporary-folder.js";

const BODY = `<xs:element name="note"><xs:complexType><xs:sequence>
  <xs:element name="text" type="xs:string"/><xs:element name="count" type="xs:int"/>
</xs:sequence></xs:complexType></xs:element>`;
const ATTRIBUTES = 'targetNamespace="urn:n" elementFormDefault="qualified"';
const module = await loadSchema(BODY, { attributes: ATTRIBUTES });
const note = (text: string, count: string) =>
  `<note xmlns="urn:n">\n<text>\n${text}</text><count>${count}</count>\n</note>`;

describe("documents", () => {
  test("give the same value however they are saved", () => {
    for (const { name, text, content } of savedForms((text) => note(text, "1")))
      expect(module.safeParse(content), name).toEqual(module.safeParse(note(text, "1")));
    expect(module.parse(note("é", "1")).value).toEqual({ text: "\né", count: 1 });
  });

  test("give the same error at the same place, whole and streamed", async () => {
    for (const { name, text, content } of savedForms((text) => note(text, "x"))) {
      const clean = module.validate(note(text, "x"));
      expect(clean.errors).toMatchObject([{ line: 3, column: [...text].length + 8 }]);
      expect(module.validate(content), name).toEqual(clean);
      expect(await module.validateStream(Readable.from(split(content, [1]))), name).toEqual(clean);
    }
  });

  test("give the same error on the command line, from files and from a pipe", async () => {
    const forms = savedForms((text) => note(text, "x"));
    const files = Object.fromEntries(forms.map(({ content }, n) => [`${n}.xml`, content]));
    // On a disk, these are the UTF-8 of a string that declares something else.
    for (const [n, { name }] of forms.entries())
      if (name.startsWith("a string that")) delete files[`${n}.xml`];
    const cwd = temporaryFolder({ ...files, "note.xsd": schemaDocument(BODY, ATTRIBUTES) });
    const names = Object.keys(files);
    const { status, stdout } = await runCli(
      ["validate", ...names, "-", "--schema", "note.xsd", "--format", "github"],
      { cwd, input: forms.find(({ name }) => name === "SJIS")!.content },
    );
    expect(status).toBe(1);
    const errors = stdout.split("\n").filter((line) => line.startsWith("::error"));
    expect(errors).toHaveLength(names.length + 1);
    for (const line of errors) expect(line).toMatch(/line=3,.*cvc-datatype-valid/);
  });

  test.each([
    `<é:note xmlns:é="urn:n"><xs:text xmlns:xs="urn:n">ab</xs:text><count xmlns="urn:n">12</count></é:note>`,
    `<note xmlns="urn:n"><text>a<!-- & -->b</text><count>1<!-- 0 --><?pi 0?>2</count></note>`,
    `<note xmlns="urn:n"><text><![CDATA[a]]>b</text><count> <![CDATA[1]]><![CDATA[]]>&#50; </count></note>`,
  ])("prefixes, comments and CDATA change nothing in %s", (xml) => {
    expect(module.parse(xml).value).toEqual({ text: "ab", count: 12 });
  });

  test("an encoding without a decoder is an error that names it", () => {
    expect(module.validate(latin1(declaration("IBM850") + note("", "1"))).errors).toMatchObject([
      {
        code: "xml-encoding",
        message: expect.stringContaining('"IBM850" is not supported') as string,
      },
    ]);
  });

  test("a syllable that only windows-949 has is read rightly or refused", () => {
    const xml = latin1(declaration("MS949") + note("\x8c\x63", "1"));
    if (new TextDecoder("euc-kr").decode(latin1("\x8c\x63")) === "똠")
      expect(module.parse(xml).value).toMatchObject({ text: "\n똠" });
    else expect(errorCodes(module, xml)).toEqual(["xml-encoding"]);
  });
});

describe("schema files", () => {
  const fixing = (text: string) =>
    schemaDocument(`\n<xs:element name="a"\n type="xs:string" fixed="${text}"/>`);

  test("mean the same however they are saved", async () => {
    for (const { name, text, content } of savedForms(fixing)) {
      const { elementDeclarations } = await compile({ schemas: [{ uri: "a.xsd", content }] });
      expect(elementDeclarations, name).toMatchObject([
        { valueConstraint: { lexicalForm: text }, location: { line: 2, column: 1 } },
      ]);
    }
  });

  test("may use any prefix, and comments and CDATA in their text", async () => {
    const content = `<é:schema xmlns:é="http://www.w3.org/2001/XMLSchema" xmlns:xs="urn:other">
      <element xmlns="http://www.w3.org/2001/XMLSchema" name="a" type="int">
        <annotation><documentation>one<!-- no --><![CDATA[&two]]></documentation></annotation>
      </element></é:schema>`;
    const { elementDeclarations } = await compile({ schemas: [{ uri: "a.xsd", content }] });
    expect(elementDeclarations).toMatchObject([
      { typeDefinition: { name: "int" }, annotations: [{ documentation: [{ text: "one&two" }] }] },
    ]);
  });

  const part = schemaDocument('<xs:element name="a"/>');
  const including = (location: string) =>
    schemaDocument(`<xs:include schemaLocation="${location}"/>`);

  test.each([
    ["my types/é 1.xsd", "my types/é 1.xsd"],
    ["my%20types/%C3%A9%201.xsd", "my types/é 1.xsd"],
    [".\\my types\\..\\my%20types\\a.xsd", "my types/a.xsd"],
    ["types%5Ca.xsd", "types/a.xsd"],
    [" a.xsd\n", "a.xsd"],
    ["100%.xsd", "100%.xsd"],
    ["100%25.xsd", "100%.xsd"],
    ["a%23b.xsd", "a#b.xsd"],
  ])("the location %j finds %j", async (location, file) => {
    const compiling = compileFiles({ "main.xsd": including(location), [file]: part });
    expect(await elementNames(compiling)).toEqual(["{}a"]);
  });

  test("a document's own hint may be spelled in those ways", async () => {
    const hinting = (location: string) =>
      `<a xmlns:i="http://www.w3.org/2001/XMLSchema-instance" i:noNamespaceSchemaLocation="${location}"/>`;
    const cwd = temporaryFolder({
      "my types/a b.xsd": part,
      "1.xml": hinting("my types/a b.xsd"),
      "2.xml": hinting("my%20types\\a%20b.xsd"),
    });
    expect(await runCli(["validate", "1.xml", "2.xml"], { cwd })).toMatchObject({ status: 0 });
  });

  test("catalogs mean the same however they are saved", async () => {
    const folder = temporaryFolder({ "my types/a.xsd": part });
    const catalog = path.join(folder, "catalog.xml");
    const mapping = (text: string) =>
      `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">\n<uri name="urn:a${text}z" uri="my types\\a.xsd"/></catalog>`;
    for (const { name, text, content } of savedForms(mapping)) {
      if (name.startsWith("a string that")) continue;
      writeFileSync(catalog, content);
      const schemas = [{ uri: "main.xsd", content: including(`urn:a${text}z`) }];
      expect(await elementNames(compile({ schemas, catalog })), name).toEqual(["{}a"]);
    }
  });
});

test.each(["Shift_JIS", "IBM866"])("%s keeps its control characters apart", (encoding) => {
  const saved = (text: string) =>
    Buffer.from(`<?xml version="1.0" encoding="${encoding}"?>${note(text, "1")}`);
  expect(module.parse(saved("\x7f")).value).toEqual({ text: "\n\x7f", count: 1 });
  for (const control of "\x1a\x1c") expect(module.validate(saved(control)).valid).toBe(false);
});
