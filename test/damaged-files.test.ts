import { Readable } from "node:stream";
import { describe, expect, test } from "vitest";
import { compile } from "../src/index.js";
import { runCli } from "./support/project.js";
import { nearMisses, split, utf16le } from "./support/saved-files.js";
import { compileFiles, diagnosticsOf } from "./support/schema-files.js";
import { errorCodes, loadSchema, schemaDocument } from "./support/schemas.js";
import { temporaryFolder } from "./support/temporary-folder.js";

const BODY = '<xs:element name="note"/>';
const module = await loadSchema(BODY);
const messages = (faults: readonly { message: string }[]) => faults.map(({ message }) => message);

describe.each([
  ["text", (text: string) => `<note>${text}</note>`],
  ["an attribute", (text: string) => `<note to="${text}"/>`],
])("a document, with its value in %s", (_, write) => {
  test.each(nearMisses(write))("%s is one error", async (_, content, cause) => {
    const whole = module.validate(content);
    expect(messages(whole.errors)).toEqual([expect.stringMatching(cause)]);
    expect(whole.truncated).toBe(false);
    expect(await module.validateStream(Readable.from(split(content, [1])))).toEqual(whole);
    expect(module.safeParse(content)).toEqual({ valid: false, errors: whole.errors });
  });
});

test("the command line names each cause", async () => {
  const cases = nearMisses((text) => `<note>${text}</note>`);
  const files = Object.fromEntries(cases.map(([, content], n) => [`${n}.xml`, content]));
  const cwd = temporaryFolder({ ...files, "note.xsd": schemaDocument(BODY) });
  const args = ["validate", ...Object.keys(files), "--schema", "note.xsd", "--format", "github"];
  const { status, stdout } = await runCli(args, { cwd });
  expect(status).toBe(1);
  expect(stdout.split("\n").filter((line) => line.startsWith("::error"))).toEqual(
    cases.map(([, , cause]): unknown => expect.stringMatching(cause)),
  );
});

test("an HTML page has an xml- code only if it is ill-formed", () => {
  expect(errorCodes(module, "<html><hr/></html>")).toEqual(["cvc-elt"]);
  expect(errorCodes(module, "<html><hr></html>")).toEqual(["xml-element-type-match"]);
});

test("a schema that declares html reads such a document as any other", async () => {
  const xhtml = await loadSchema(`<xs:element name="html"><xs:complexType><xs:sequence>
    <xs:element name="body"/></xs:sequence></xs:complexType></xs:element>`);
  expect(errorCodes(xhtml, "<!DOCTYPE html><html><body/></html>")).toEqual([]);
  expect(errorCodes(xhtml, "<html a=''><p/></html>")).toHaveLength(2);
});

describe.each([
  [
    "text",
    (text: string) =>
      schemaDocument(`<xs:annotation><xs:appinfo>${text}</xs:appinfo></xs:annotation>`),
  ],
  ["an attribute", (text: string) => schemaDocument("", `version="${text}"`)],
])("a schema file, with its value in %s", (_, write) => {
  test.each(nearMisses(write))("%s is one error", async (_, content, cause) => {
    const main = schemaDocument(
      '<xs:include schemaLocation="part.xsd"/><xs:element name="a" type="InPart"/>',
    );
    for (const files of [{ "main.xsd": content }, { "main.xsd": main, "part.xsd": content }])
      expect(messages(await diagnosticsOf(compileFiles(files)))).toEqual([
        expect.stringMatching(cause),
      ]);
  });
});

test.each(
  nearMisses(
    (text) => `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog" id="${text}"/>`,
  ),
)("%s as a catalog is one error", async (_, content, cause) => {
  const compiling = compileFiles({
    "main.xsd": schemaDocument('<xs:include schemaLocation="urn:mapped"/>'),
    "catalog.xml": content,
  });
  expect(messages(await diagnosticsOf(compiling))).toEqual([expect.stringMatching(cause)]);
});

describe("a file that is cut off anywhere is called truncated", () => {
  const prolog = `<?xml version="1.0"?>\r\n<?xml-stylesheet a="&"?><!DOCTYPE note [<!ENTITY e "é">]><!-- é & -->`;
  const content = `<é a="é&amp;" b='😀'>é&e;&#233;😀<![CDATA[&]]><!-- & --><?pi &?>]\r\n<p:qé xmlns:p="u"/></é >`;
  function* cuts(text: string) {
    for (const whole of [Buffer.from(text), utf16le(`\ufeff${text}`)])
      for (let length = 4; length < whole.length; length++) yield whole.subarray(0, length);
  }

  test("as a document", () => {
    for (const cut of cuts(`${prolog}<note>${content}</note>`)) {
      expect(module.validate(cut).errors, cut.toString()).toMatchObject([
        { code: "xml-unexpected-end", message: expect.stringContaining("truncated") as string },
      ]);
    }
  });

  test("as a schema", async () => {
    const body = `<xs:annotation><xs:appinfo>${content}</xs:appinfo></xs:annotation>`;
    for (const cut of cuts(prolog + schemaDocument(body))) {
      const faults = await diagnosticsOf(compile({ schemas: [{ uri: "a.xsd", content: cut }] }));
      expect(messages(faults), cut.toString()).toEqual([expect.stringContaining("truncated")]);
    }
  });
});
