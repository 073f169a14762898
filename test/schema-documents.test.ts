import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { compile } from "../src/index.js";
import { compileFiles, diagnosticsOf, elementNames, writeFiles } from "./support/schema-files.js";
import { schemaDocument } from "./support/schemas.js";

const XML = "http://www.w3.org/XML/1998/namespace";
const inNamespace = (namespace: string, body: string) =>
  schemaDocument(body, `targetNamespace="${namespace}" xmlns="${namespace}"`);
const element = (name: string) => `<xs:element name="${name}"/>`;
const include = (location: string) => `<xs:include schemaLocation="${location}"/>`;
const importOf = (namespace: string, location?: string) =>
  `<xs:import namespace="${namespace}" ${location ? `schemaLocation="${location}"` : ""}/>`;
const containing = (text: string) => expect.stringContaining(text);

describe("include and import", () => {
  test("cycles and diamonds read each file once", async () => {
    const compiling = compileFiles({
      "main.xsd": inNamespace("urn:a", include("x/left.xsd") + include("right.xsd")),
      "x/left.xsd": inNamespace("urn:a", include("../base.xsd") + element("left")),
      "right.xsd": inNamespace("urn:a", include("./x/../%62ase.xsd") + element("right")),
      "base.xsd": inNamespace("urn:a", include("main.xsd") + element("base")),
    });
    expect(await elementNames(compiling)).toEqual(["{urn:a}base", "{urn:a}left", "{urn:a}right"]);
    expect((await compiling).documents).toHaveLength(4);
  });

  test("a chain of chameleons takes the namespace of each includer", async () => {
    const compiling = compileFiles({
      "main.xsd": inNamespace("urn:a", include("outer.xsd") + importOf("urn:b", "b.xsd")),
      "b.xsd": inNamespace("urn:b", include("outer.xsd")),
      "outer.xsd": schemaDocument(`${include("inner.xsd")}<xs:element name="e" type="T"/>`),
      "inner.xsd": schemaDocument('<xs:complexType name="T"/>'),
    });
    expect(await elementNames(compiling)).toEqual(["{urn:a}e", "{urn:b}e"]);
  });

  test("two imports of one namespace both count, and a copy of a file does not clash", async () => {
    const imports = ["one", "two", "copy"].map((name) => importOf("urn:b", `${name}.xsd`));
    const compiling = compileFiles({
      "main.xsd": schemaDocument(imports.join("")),
      "one.xsd": inNamespace("urn:b", element("one")),
      "two.xsd": inNamespace("urn:b", element("two")),
      "copy.xsd": inNamespace("urn:b", element("one")),
    });
    expect(await elementNames(compiling)).toEqual(["{urn:b}one", "{urn:b}two"]);
  });

  test.each(["my dir/100% é.xsd", "my%20dir/100%25%20%C3%A9.xsd", ".\\my dir\\100% é.xsd"])(
    "the location %s",
    async (location) => {
      const compiling = compileFiles({
        "main.xsd": schemaDocument(include(location)),
        "my dir/100% é.xsd": schemaDocument(element("e")),
      });
      expect(await elementNames(compiling)).toEqual(["{}e"]);
    },
  );

  test("xml:base moves the start of relative locations", async () => {
    const compiling = compileFiles({
      "main.xsd": schemaDocument(include("part.xsd"), 'xml:base="parts/"'),
      "parts/part.xsd": schemaDocument(element("e")),
    });
    expect(await elementNames(compiling)).toEqual(["{}e"]);
  });

  test.each([
    [include("b.xsd"), "src-include"],
    ['<xs:redefine schemaLocation="b.xsd"/>', "src-redefine"],
    [importOf("urn:c", "b.xsd"), "src-import"],
    ['<xs:import schemaLocation="b.xsd"/>', "src-import"],
    [importOf("urn:a"), "src-import"],
    [include("page.html"), "s4s-elt-schema-ns"],
  ])("%s is an error", async (body, code) => {
    const compiling = compileFiles({
      "main.xsd": inNamespace("urn:a", body),
      "b.xsd": inNamespace("urn:b", ""),
      "page.html": "<html/>",
    });
    expect(await diagnosticsOf(compiling)).toMatchObject([{ severity: "error", code }]);
  });
});

describe("documents that are not read", () => {
  test("an absent file is a warning, which explains a reference that fails", async () => {
    const body = `${include("gone.xsd")}\n<xs:element name="e" type="T"/>`;
    expect(await diagnosticsOf(compileFiles({ "main.xsd": schemaDocument(body) }))).toMatchObject([
      { severity: "warning", line: 1, message: containing("no such file") },
      { severity: "error", line: 2, code: "src-resolve", message: containing("gone.xsd") },
    ]);
  });

  test("a remote location is never fetched", async () => {
    const connected = vi.fn();
    const server = createServer((_, response) => response.end()).on("connection", connected);
    await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
    onTestFinished(() => void server.close());
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/b.xsd`;
    const main = `<!DOCTYPE schema SYSTEM "${url}">${schemaDocument(importOf("urn:b", url))}`;
    const { warnings } = await compileFiles({ "main.xsd": main });
    expect(warnings).toMatchObject([{ message: containing("--catalog") }]);
    expect(connected).not.toHaveBeenCalled();
  });

  test("an entry that cannot be read is not a fault of the schema", async () => {
    const schemas = [path.join(writeFiles({}), "gone.xsd")];
    await expect(compile({ schemas })).rejects.toMatchObject({ name: "UnreadableFileError" });
  });
});

describe("the XML namespace", () => {
  const names = async (files: Record<string, string>) => {
    const { attributeDeclarations, warnings } = await compileFiles(files);
    expect(warnings).toEqual([]);
    return attributeDeclarations.map(({ name }) => name);
  };

  test("is built in", async () => {
    const main = schemaDocument(importOf(XML, "https://schemas.invalid/xml.xsd"));
    expect(await names({ "main.xsd": main })).toEqual(["base", "id", "lang", "space"]);
  });

  test("comes from the first local document, if there is one", async () => {
    const xml = (type: string) =>
      schemaDocument(`<xs:attribute name="lang" type="xs:${type}"/>`, `targetNamespace="${XML}"`);
    const main = schemaDocument(importOf(XML) + importOf(XML, "1.xsd") + importOf(XML, "2.xsd"));
    const files = { "main.xsd": main, "1.xsd": xml("string"), "2.xsd": xml("language") };
    expect(await names(files)).toEqual(["lang"]);
  });
});

describe("redefine", () => {
  const type = (base: string, facet: string) =>
    `<xs:simpleType name="T"><xs:restriction base="${base}">${facet}</xs:restriction></xs:simpleType>`;
  const redefine = (location: string, body: string) =>
    `<xs:redefine schemaLocation="${location}">${body}</xs:redefine>`;
  const original = schemaDocument(`${type("xs:string", "")}<xs:element name="e" type="T"/>`);

  test("pairs with the definition in force, through includes and other redefines", async () => {
    const { elementDeclarations } = await compileFiles({
      "main.xsd": schemaDocument(redefine("both.xsd", type("T", '<xs:maxLength value="3"/>'))),
      "both.xsd": schemaDocument(include("first.xsd") + include("second.xsd")),
      "second.xsd": schemaDocument(redefine("first.xsd", type("T", '<xs:minLength value="2"/>'))),
      "first.xsd": original,
    });
    const from = (file: string) => ({ uri: containing(file) });
    expect(elementDeclarations[0]!.typeDefinition).toMatchObject({
      location: from("main.xsd"),
      baseTypeDefinition: {
        location: from("second.xsd"),
        baseTypeDefinition: { location: from("first.xsd") },
      },
    });
  });

  test("two documents cannot redefine each other's definition", async () => {
    const compiling = compileFiles({
      "main.xsd": schemaDocument(redefine("other.xsd", type("T", "")) + type("xs:string", "")),
      "other.xsd": schemaDocument(redefine("main.xsd", type("T", ""))),
    });
    expect(await diagnosticsOf(compiling)).toMatchObject([{ message: containing("each other") }]);
  });

  test.each([
    ["an absent file", redefine("gone.xsd", type("T", ""))],
    ["its own document", redefine("main.xsd", type("T", ""))],
    ["a name that is not there", redefine("first.xsd", '<xs:attributeGroup name="T"/>')],
  ])("of %s is an error", async (_, body) => {
    const compiling = compileFiles({ "main.xsd": schemaDocument(body), "first.xsd": original });
    expect(await diagnosticsOf(compiling)).toMatchObject([
      { severity: "error", code: "src-redefine" },
    ]);
  });
});

describe("sources", () => {
  test.each(["", "memory:", "https://schemas.invalid/"])(
    "entries in memory under %j refer to each other",
    async (base) => {
      const { documents, warnings } = await compile({
        schemas: [
          { uri: `${base}a/main.xsd`, content: schemaDocument(include("../b c.xsd")) },
          { uri: `${base}b c.xsd`, content: Buffer.from(schemaDocument(element("e"))) },
        ],
      });
      expect(warnings).toEqual([]);
      expect(documents.map(({ uri }) => uri)).toEqual([`${base}a/main.xsd`, `${base}b c.xsd`]);
    },
  );

  test("a path and a URL name the same file", async () => {
    const file = path.join(writeFiles({ "a#b.xsd": schemaDocument("") }), "a#b.xsd");
    const url = pathToFileURL(file);
    const { documents } = await compile({ schemas: [file, url, url.href] });
    expect(documents.map(({ uri }) => uri)).toEqual([url.href]);
  });

  test("resolve supplies a document or declines", async () => {
    const resolve = vi.fn(async ({ namespace }: { namespace: string }) =>
      namespace === "urn:b" ? { uri: "b.xsd", content: inNamespace("urn:b", element("b")) } : null,
    );
    const files = {
      "main.xsd": schemaDocument(importOf("urn:b") + include("part.xsd")),
      "part.xsd": schemaDocument(element("a")),
    };
    expect(await elementNames(compileFiles(files, { resolve }))).toEqual(["{urn:b}b", "{}a"]);
    const baseUri = expect.stringMatching(/^file:.*main\.xsd$/);
    expect(resolve.mock.calls.flat()).toEqual([
      { kind: "import", namespace: "urn:b", location: undefined, baseUri },
      { kind: "include", namespace: "", location: "part.xsd", baseUri },
    ]);
  });

  test("a failure of resolve is an error at the reference", async () => {
    const resolve = () => Promise.reject(new Error("store is down"));
    const compiling = compileFiles(
      { "main.xsd": schemaDocument(`\n${include("x")}`) },
      { resolve },
    );
    expect(await diagnosticsOf(compiling)).toMatchObject([
      { severity: "error", line: 2, message: containing("store is down") },
    ]);
  });
});
