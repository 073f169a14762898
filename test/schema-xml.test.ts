import { describe, expect, test } from "vitest";
import { compile } from "../src/index.js";
import { diagnosticsOf, elementNames } from "./support/schema-files.js";
import { schemaDocument } from "./support/schemas.js";

const compileText = (content: string | Uint8Array) =>
  compile({ schemas: [{ uri: "main.xsd", content }] });
const withSubset = (subset: string, body: string) =>
  compileText(`<!DOCTYPE xs:schema [${subset}]>\n${schemaDocument(body)}`);
const declaring = (encoding: string, name: string) =>
  `<?xml version="1.0" encoding="${encoding}"?>\n${schemaDocument(`\n<xs:element name="${name}"/>`)}`;
const bytes = (text: string) => Buffer.from(text, "latin1");

describe("encodings", () => {
  test.each([
    ["UTF-8 with a mark", Buffer.from(`\ufeff${declaring("utf8", "é")}`), "é"],
    ["UTF-16LE", Buffer.from(`\ufeff${declaring("UTF-16", "é\ufffd")}`, "utf16le"), "é\ufffd"],
    ["UTF-16BE without a mark", Buffer.from(declaring("UTF-16BE", "é"), "utf16le").swap16(), "é"],
    ["ISO-8859-1", bytes(declaring("ISO8859_1", "\xe9")), "é"],
    ["windows-1252", bytes(declaring("Cp1252", "\x8a\x9f")), "ŠŸ"],
    ["Shift_JIS", bytes(declaring("Shift-JIS", "\x96\xbc")), "名"],
    ["a string, whatever it declares", `\ufeff${declaring("UTF-16", "é")}`, "é"],
  ])("%s", async (_, content, name) => {
    expect(await elementNames(compileText(content))).toEqual([`{}${name}`]);
  });

  test.each([
    ["Latin-1 that claims UTF-8", bytes(declaring("UTF-8", "\xe9")), 3, 19],
    ["Latin-1 that claims ASCII", bytes(declaring("US-ASCII", "a\xe9")), 3, 20],
    ["an unknown encoding", bytes(declaring("klingon", "a")), 1, 1],
    ["a mark against the declaration", Buffer.from(`\ufeff${declaring("latin1", "a")}`), 1, 1],
  ])("%s is an error", async (_, content, line, column) => {
    expect(await diagnosticsOf(compileText(content))).toMatchObject([
      { code: "xml-encoding", line, column },
    ]);
  });
});

test.each(["\n", "\r\n", "\r"])("places count code points, with the line end %j", async (end) => {
  const body = ["", "<!--😀--><xs:element", `  name="a😀"\tbad = "1"/> <xs:bad`, "/>"].join(end);
  expect(await diagnosticsOf(compileText(schemaDocument(body)))).toMatchObject([
    { code: "s4s-att-not-allowed", line: 3, column: 13 },
    { code: "s4s-elt-must-match", line: 3, column: 25 },
  ]);
});

test.each([
  ["", "xml-syntax"],
  [schemaDocument("<xs:annotation>"), "xml-syntax"],
  [schemaDocument("<p:annotation/>"), "xml-namespace"],
  [schemaDocument("", 'xmlns:a="u" xmlns:b="u" a:x="" b:x=""'), "xml-namespace"],
  [schemaDocument("", 'version="a & b"'), "xml-entity"],
  [schemaDocument("", 'version="a & b; c"'), "xml-entity"],
  [schemaDocument("&nbsp;"), "xml-entity"],
  [schemaDocument("<a>".repeat(600)), "limit-depth"],
])("ill-formed document %#", async (content, code) => {
  expect(await diagnosticsOf(compileText(content))).toMatchObject([{ code, line: 1 }]);
});

describe("the internal subset", () => {
  test("entities nest, in attributes and as markup", async () => {
    const subset = `<!ENTITY e "&#101;"> <!-- ] --> <!ENTITY name "n&e;"> <!ENTITY e "later">
      <!ENTITY % more '<!ENTITY declaration "<xs:element name=&#39;&name;2&#39;/>">'> %more;`;
    const compiling = withSubset(subset, '<xs:element name="&name;"/>&declaration;');
    expect(await elementNames(compiling)).toEqual(["{}ne", "{}ne2"]);
  });

  test("attribute defaults apply, namespace declarations among them", async () => {
    const subset = `<!ATTLIST schema xmlns CDATA #FIXED "http://www.w3.org/2001/XMLSchema"
      id ID #IMPLIED targetNamespace CDATA "urn:a">`;
    const content = `<!DOCTYPE schema [${subset}]><schema><element name="e"/></schema>`;
    expect(await elementNames(compileText(content))).toEqual(["{urn:a}e"]);
  });

  test("a fault inside an entity is reported at the reference", async () => {
    expect(await diagnosticsOf(withSubset('<!ENTITY e "<xs:bad/>">', "\n  &e;"))).toMatchObject([
      { code: "s4s-elt-must-match", line: 3, column: 3 },
    ]);
  });

  const doubling = Array.from({ length: 40 }, (_, n) => `<!ENTITY e${n} "&e${n + 1};&e${n + 1};">`);
  test.each([
    ["a cycle", '<!ENTITY e0 "&e1;"><!ENTITY e1 "&e0;">', "xml-entity"],
    ["an external entity", '<!ENTITY e0 SYSTEM "main.xsd">', "xml-entity"],
    ["a malformed declaration", "<!ENTITY e0>", "xml-doctype"],
    [
      "an explosion",
      `${doubling.join("")}<!ENTITY e40 "${"x".repeat(999)}">`,
      "limit-entity-expansion",
    ],
  ])("%s is an error", async (_, subset, code) => {
    const compiling = withSubset(subset, '<xs:element name="&e0;"/>');
    expect(await diagnosticsOf(compiling)).toMatchObject([{ code }]);
  });
});
