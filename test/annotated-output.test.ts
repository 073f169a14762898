import fc from "fast-check";
import { SaxesParser } from "saxes";
import { expect, test } from "vitest";
import { annotate } from "../src/annotate/annotate.js";
import { runCli } from "./support/project.js";
import { writeFiles } from "./support/schema-files.js";
import { compileSchema, schemaDocument } from "./support/schemas.js";

const BODY = `<xs:attribute name="unit" type="xs:QName" default="t:kg"/>
  <xs:element name="r"><xs:complexType><xs:choice minOccurs="0" maxOccurs="unbounded">
    <xs:element name="n" type="xs:int" default="7" nillable="true"/>
    <xs:element name="s" type="xs:string" fixed="a&lt;b"/>
    <xs:element name="q" type="xs:QName" default="local"/>
    <xs:element name="w"><xs:complexType><xs:attribute ref="t:unit"/>
      <xs:attribute name="size" type="xs:int" default="1"/></xs:complexType></xs:element>
  </xs:choice></xs:complexType></xs:element>`;
const attributes = 'targetNamespace="urn:t" xmlns:t="urn:t" elementFormDefault="qualified"';
const schema = await compileSchema(BODY, { attributes });
const root = (content: string) => `<r xmlns="urn:t">${content}</r>`;
const annotated = (xml: string | Buffer, fillDefaults = false) =>
  annotate(schema, Buffer.from(xml), { fillDefaults }).text!;
const COMMENT = /<!-- error: .*? -->/g;

test.each([
  root("\r\n<n>1</n>§<n>x</n>\r§<w\n size='>'/>"),
  root("<!-- 😀<n> --><?p <n ' ?><n><![CDATA[1]]></n>§<n>😀</n>§<n>y</n>"),
  `<!DOCTYPE r [<!-- ' --><!ENTITY e "<n>x</n>">]>${root(" §&e;")}`,
  `<?xml version="1.1"?>${root("\x85\u2028\r\x85§<n>x</n>")}`,
  '<?xml version="1.0"?>§<other/>',
])("comments stand at the marks in %j", (marked) => {
  expect(annotated(marked.replaceAll("§", "")).replace(COMMENT, "§")).toBe(marked);
});

test("every error is written", () => {
  expect(annotated(root("<n>x</n>".repeat(150))).match(COMMENT)).toHaveLength(150);
});

test("the output is well-formed whatever a message holds", () => {
  const piece = fc.constantFrom("-", "--", "--&gt;", "&lt;!--", "&#1;", "&#x9b;", "&#10;", "😀");
  const property = fc.property(
    fc.array(piece, { minLength: 1, maxLength: 90, size: "max" }),
    (pieces) => {
      const xml = `<?xml version="1.1"?>${root(`<n>x${pieces.join("")}</n>`)}`;
      const comments: string[] = [];
      const parser = new SaxesParser();
      parser.on("comment", (comment) => comments.push(comment));
      parser.write(annotated(xml)).close();
      expect(comments).toHaveLength(1);
      expect(annotated(xml).replace(COMMENT, "")).toBe(xml);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 30 });
});

test.each([
  ["ISO-8859-1", "latin1", ""],
  ["UTF-16", "utf16le", "\ufeff"],
] as const)("%s becomes UTF-8", (name, encoding, mark) => {
  const xml = (label: string, error = "") =>
    `<?xml version="1.0" encoding="${label}"?>${root(`<!--é-->${error}<n>é</n>`)}`;
  expect(annotated(Buffer.from(mark + xml(name), encoding)).replace(COMMENT, "§")).toBe(
    xml("UTF-8", "§"),
  );
});

test.each([
  ["<n/><n></n><n>1</n><s />", "<n>7</n><n>7</n><n>1</n><s >a&lt;b</s>"],
  ["<w/>", '<w xmlns:t="urn:t" t:unit="t:kg" size="1"/>'],
  ['<w xmlns:p="urn:t" size="2"/>', '<w xmlns:p="urn:t" size="2" p:unit="p:kg"/>'],
  [
    '<w xmlns:t="urn:x" size="2"/>',
    '<w xmlns:t="urn:x" size="2" xmlns:t2="urn:t" t2:unit="t2:kg"/>',
  ],
  ["<q/>", "<q/>"],
  ['<n xmlns:i="http://www.w3.org/2001/XMLSchema-instance" i:nil="true"/>', undefined],
])("defaults in %s", (content, filled = content) => {
  const output = annotated(root(content), true);
  expect(output).toBe(root(filled));
  expect(annotated(output, true)).toBe(output);
  expect(annotated(root(content))).toBe(root(content));
});

test("the command prints a well-formed document or nothing", async () => {
  const cwd = writeFiles({ "s.xsd": schemaDocument(BODY, attributes) });
  const run = (input: string, ...rest: string[]) =>
    runCli(["validate", "-", "--schema", "s.xsd", ...rest], { cwd, input });
  const [valid, broken, misused] = await Promise.all([
    run(root("<n/>"), "--annotate", "--fill-defaults"),
    run(root("<n>"), "--annotate"),
    run("", "--fill-defaults"),
  ]);
  expect(valid).toEqual({ status: 0, stdout: root("<n>7</n>"), stderr: "" });
  expect(broken).toMatchObject({ status: 1, stdout: "" });
  expect(broken.stderr).toMatch(/^<stdin>:1:\d+: error: /);
  expect(misused.status).toBe(3);
}, 60_000);
