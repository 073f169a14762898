import path from "node:path";
import { describe, expect, test } from "vitest";
import { compile, load, type CompileOptions } from "../src/index.js";
import { diagnosticsOf, elementNames, type Files, writeFiles } from "./support/schema-files.js";
import { errorCodes, schemaDocument } from "./support/schemas.js";

const BINDINGS = 'xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:a="urn:a" xmlns:b="urn:b"';
const wsdl1 = (body: string) =>
  `<definitions xmlns="http://schemas.xmlsoap.org/wsdl/" ${BINDINGS}>${body}</definitions>`;
const wsdl2 = (body: string) =>
  `<description xmlns="http://www.w3.org/ns/wsdl" ${BINDINGS}>${body}</description>`;
const inline = (namespace: string, body: string, id = "") =>
  `<xs:schema targetNamespace="${namespace}" ${id && `id="${id}"`}>${body}</xs:schema>`;
const element = (name: string) => `<xs:element name="${name}"/>`;
const CODE = '<xs:simpleType name="Code"><xs:restriction base="xs:int"/></xs:simpleType>';
const USES_CODE = '<xs:import namespace="urn:b"/><xs:element name="e" type="b:Code"/>';

function compileFirst(files: Files, options: Partial<CompileOptions> = {}) {
  return compile({ schemas: [path.join(writeFiles(files), Object.keys(files)[0]!)], ...options });
}

describe.each([
  ["1.1", wsdl1],
  ["2.0", wsdl2],
])("WSDL %s", (_, wsdl) => {
  test("schemas use their ancestors' prefixes, and import siblings ahead of a resolver", async () => {
    const main = wsdl(`<types>${inline("urn:a", USES_CODE)}${inline("urn:b", CODE)}</types>`);
    const resolve = () => ({ uri: "other.xsd", content: "<wrong/>" });
    const module = await load(await compileFirst({ "main.wsdl": main }, { resolve }));
    expect(errorCodes(module, '<e xmlns="urn:a">1</e>')).toEqual([]);
    expect(module.validate('<e xmlns="urn:a">x</e>').valid).toBe(false);
  });

  test("schemas share a namespace, and one in the documentation does not count", async () => {
    const [x, y, z] = ["x", "y", "z"].map((name) => inline("urn:a", element(name)));
    const main = wsdl(`<types><documentation>${z}</documentation>${x}${y}</types>`);
    expect(await elementNames(compileFirst({ "main.wsdl": main }))).toEqual([
      "{urn:a}x",
      "{urn:a}y",
    ]);
  });

  test("imports of WSDLs and schemas are followed, in cycles too", async () => {
    const files = {
      "main.wsdl": wsdl('<import namespace="urn:w" location="sub/other.wsdl"/>'),
      "sub/other.wsdl": wsdl(`<import namespace="urn:m" location="../main.wsdl"/>
        <types xml:base="xsd/"><xs:import namespace="urn:b" schemaLocation="b.xsd"/>
        ${inline("urn:a", '<xs:include schemaLocation="a.xsd"/>')}</types>`),
      "sub/xsd/a.xsd": schemaDocument(element("x")),
      "sub/xsd/b.xsd": schemaDocument(element("y"), 'targetNamespace="urn:b"'),
    };
    expect(await elementNames(compileFirst(files))).toEqual(["{urn:a}x", "{urn:b}y"]);
  });

  test("a fault has its place in the WSDL", async () => {
    const main = wsdl(
      `<types>\n${inline("urn:a", '\n<xs:element name="e" type="a:No"/>')}</types>`,
    );
    expect(await diagnosticsOf(compileFirst({ "main.wsdl": main }))).toMatchObject([
      { code: "src-resolve", uri: expect.stringMatching(/main\.wsdl$/) as string, line: 3 },
    ]);
  });

  test("one without any schema is an error", async () => {
    const main = wsdl('<import namespace="urn:w" location="gone.wsdl"/><types/>');
    const found = await diagnosticsOf(compileFirst({ "main.wsdl": main }));
    expect(found.map(({ code }) => code)).toEqual(["s4s-elt-schema-ns", "schema_reference"]);
  });
});

describe("any other host", () => {
  const host = `<form ${BINDINGS}><model>${inline("urn:a", USES_CODE, "one")}</model>
    ${inline("urn:a", element("f"), "two")}${inline("urn:b", CODE)}</form>`;
  const referring = (reference: string, attributes = "") =>
    compileFirst({ "main.xsd": schemaDocument(reference, attributes), "host.xml": host });

  test("gives its schemas at any depth", async () => {
    expect(await elementNames(compileFirst({ "host.xml": host }))).toEqual([
      "{urn:a}e",
      "{urn:a}f",
    ]);
  });

  test.each([
    ["host.xml", ["{urn:a}e", "{urn:a}f"]],
    ["host.xml#one", ["{urn:a}e"]],
  ])("is imported from as %s", async (location, names) => {
    const reference = `<xs:import namespace="urn:a" schemaLocation="${location}"/>`;
    expect(await elementNames(referring(reference))).toEqual(names);
  });

  test.each([
    ['<xs:include schemaLocation="host.xml"/>', "holds 2 schemas"],
    ['<xs:include schemaLocation="host.xml#three"/>', 'no schema with the id "three"'],
    ['<xs:import namespace="urn:c" schemaLocation="host.xml"/>', "no schema with the target"],
  ])("refuses %s", async (reference, message) => {
    await expect(referring(reference, 'targetNamespace="urn:a"')).rejects.toThrow(message);
  });
});
