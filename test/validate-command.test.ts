import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { projectRoot, runCli } from "./support/project.js";
import { schemaDocument } from "./support/schemas.js";
import { temporaryFolder } from "./support/temporary-folder.js";

const XSI = `xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"`;
const schemas = {
  "a.xsd": schemaDocument(`<xs:element name="a" type="xs:int"/>`),
  "b.xsd": schemaDocument(`<xs:element name="b" type="xs:int"/>`, `targetNamespace="urn:b"`),
  "broken.xsd": schemaDocument(`<xs:element name="a" type="Missing"/>`),
};
const hinted = (location: string, value = "1") =>
  `<a ${XSI} xsi:noNamespaceSchemaLocation="${location}">${value}</a>`;
const config = (...sets: string[]) =>
  JSON.stringify({ modules: sets.map((name) => ({ schemas: [name], out: `out/${name}` })) });

function xsdc(line: string, files: Record<string, string>, input = "") {
  return runCli(line.split(" "), { cwd: temporaryFolder({ ...schemas, ...files }), input });
}

async function report(line: string, files: Record<string, string>, input = "") {
  const { status, stdout } = await xsdc(`${line} --format json`, files, input);
  const parsed = JSON.parse(stdout);
  const verdicts = parsed.documents.map(
    ({ file, valid }: { file: string; valid: boolean }) => `${file} ${valid}`,
  );
  return { status, verdicts, ...parsed };
}

describe("operands", () => {
  test("folders and globs are sorted, and a file counts once", async () => {
    const names = ["z.svg", "[1].txt", "d/b.xml", "d/a/c.XML", "d/C.xml"];
    const passedOver = ["d/note.txt", "d/.hidden/x.xml", "d/node_modules/x.xml", "1.txt"];
    const files = Object.fromEntries([...names, ...passedOver].map((name) => [name, "<a>1</a>"]));
    const { verdicts } = await report(
      "validate **/*.svg [1].txt d ./d/b.xml --schema a.xsd",
      files,
    );
    const order = ["z.svg", "[1].txt", "d/C.xml", "d/a/c.XML", "d/b.xml"];
    expect(verdicts).toEqual(order.map((name) => `${name} true`));
  });

  test("a glob without a match is an error", async () => {
    const { status, stderr } = await xsdc("validate *.xml --schema a.xsd", {});
    expect([status, stderr]).toEqual([3, expect.stringContaining('no file matches "*.xml"')]);
  });
});

describe("without --schema", () => {
  test("the set that declares the root validates a document, or else its own hint", async () => {
    const { verdicts, unchecked, status } = await report(
      "validate 1 2 3 4 5 -",
      {
        "xsdc.config.json": config("a.xsd", "b.xsd"),
        "c.xsd": schemaDocument(`<xs:element name="c"/>`),
        1: hinted("broken.xsd"),
        2: `<!DOCTYPE b [<!ENTITY ns "urn:b">]><b xmlns="&ns;">x</b>`,
        3: "<b>1</b>",
        4: `<c ${XSI} xsi:noNamespaceSchemaLocation="c.xsd"/>`,
        5: "no XML",
      },
      `<!--${" ".repeat(200_000)}--><b xmlns="urn:b">1</b>`,
    );
    expect(verdicts).toEqual(["1 true", "2 false", "4 true", "5 false", "<stdin> true"]);
    expect(unchecked).toEqual([
      { file: "3", message: expect.stringContaining('has the root "b" in no namespace') },
    ]);
    expect(status).toBe(3);
  });

  test("two declarations of a root leave the choice to the user", async () => {
    const files = { "xsdc.config.json": config("a.xsd", "v2.xsd"), "v2.xsd": schemas["a.xsd"] };
    const { stderr, stdout } = await xsdc("validate -", files, "<a>1</a>");
    expect(stderr).toContain('a.xsd:1 and v2.xsd:1 each declare its root "a"');
    expect(stdout).toBe("1 document: 1 unchecked\n");
  });

  test("hints are relative to the document, and each set is compiled once", async () => {
    const { verdicts, diagnostics, unchecked, status } = await report("validate d", {
      "d/1.xml": hinted("../a.xsd"),
      "d/2.xml": hinted("../a.xsd", "x"),
      "d/3.xml": `<b xmlns="urn:b" ${XSI} xsi:schemaLocation="urn:b\n../b.xsd">1</b>`,
      "d/4.xml": hinted("../broken.xsd"),
      "d/e/5.xml": hinted("../../broken.xsd"),
    });
    expect(verdicts).toEqual(["d/1.xml true", "d/2.xml false", "d/3.xml true"]);
    expect([diagnostics.length, unchecked.length, status]).toEqual([1, 2, 2]);
  });

  test("a location that is no local file needs a catalog", async () => {
    const files = {
      1: hinted("urn:example:a"),
      2: hinted("gone.xsd"),
      3: hinted("notes.txt"),
      "notes.txt": "private",
      "catalog.xml": `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">
        <uri name="urn:example:a" uri="a.xsd"/></catalog>`,
    };
    const { stderr } = await xsdc("validate 1 2 3", files);
    expect(stderr.split("\n")).toEqual([
      expect.stringMatching(/"urn:example:a" is remote; .*xsdc vendor.*--catalog/),
      expect.stringContaining("there is no such file"),
      expect.stringContaining('"notes.txt" is not XML'),
      "",
    ]);
    expect(await xsdc("validate 1 --catalog catalog.xml", files)).toMatchObject({ status: 0 });
  });

  test("check and inspect read the configuration too", async () => {
    const both = { "xsdc.config.json": config("a.xsd", "broken.xsd") };
    const { status, diagnostics } = await report("check", both);
    expect([status, diagnostics]).toMatchObject([2, [{ code: "src-resolve" }]]);
    const { stdout } = await xsdc("check --format github", both);
    expect(stdout).toMatch(/^::error file=broken\.xsd,line=1,col=\d+,title=src-resolve::.*\n$/);
    const one = { "other.json": config("a.xsd") };
    expect((await xsdc("inspect --config other.json --element a", one)).stdout).toContain("xs:int");
  });

  test("check reports a configured root as generate does", async () => {
    const rooted = (root: string) => ({
      "xsdc.config.json": JSON.stringify({
        modules: [{ schemas: ["a.xsd"], out: "out", roots: [root] }],
      }),
    });
    const { stderr } = await xsdc("generate", rooted("nothing"));
    expect(stderr).toContain('"nothing"');
    expect(await xsdc("check", rooted("nothing"))).toMatchObject({ status: 3, stdout: "", stderr });
    expect(await xsdc("check", rooted("a"))).toMatchObject({ status: 0, stderr: "" });
  });

  test("a schema that cannot be read is in the JSON report", async () => {
    const unreadable = [{ file: "gone.xsd", message: expect.stringContaining("no such file") }];
    expect(await report("validate - --schema gone.xsd", {})).toMatchObject({
      status: 3,
      documents: [],
      unreadable,
    });
    const checked = await report("check", { "xsdc.config.json": config("gone.xsd", "broken.xsd") });
    expect(checked).toMatchObject({
      status: 3,
      diagnostics: [{ code: "src-resolve" }],
      unreadable,
    });
  });
});

test("closed pipes leave the verdict as it is", async () => {
  const cwd = temporaryFolder({ ...schemas, 1: hinted("a.xsd", "x"), 2: hinted("broken.xsd") });
  const main = path.join(projectRoot, "dist/src/cli/main.js");
  const child = spawn(process.execPath, [main, "validate", "1", "2"], { cwd });
  child.stdout.destroy();
  child.stderr.destroy();
  expect((await once(child, "exit"))[0]).toBe(2);
});

test("completion offers commands, flags and choices, and leaves files to the shell", async () => {
  const offers = async (line: string) =>
    (await xsdc(`--get-yargs-completions xsdc ${line}`, {})).stdout;
  expect(await offers("va")).toMatch(/^validate/m);
  expect(await offers("validate --sc")).toMatch(/^--schema/m);
  expect(await offers("check --format j")).toBe("json\n");
  expect(await offers("validate ")).toBe("");
});
