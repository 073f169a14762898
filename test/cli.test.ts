import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import manifest from "../package.json" with { type: "json" };
import { readFolder } from "./support/generated-module.js";
import { runCli } from "./support/project.js";
import { schemaDocument } from "./support/schemas.js";
import { temporaryFolder } from "./support/temporary-folder.js";
import { userProgram } from "./support/user-program.js";

const files = {
  "main.xsd": schemaDocument(`
    <xs:element name="count" type="xs:int"/>
    <xs:element name="note" type="Note"/>
    <xs:complexType name="Note"><xs:attribute name="by"/></xs:complexType>`),
  "other.xsd": schemaDocument(`<xs:element name="other"/>`, `targetNamespace="urn:other"`),
  "broken.xsd": schemaDocument(`
<xs:element name="a" type="Missing"/>
<xs:element name="b" type="Absent"/>`),
  "ok.xml": "<count>1</count>",
  "bad.xml": "\n<count>one</count>",
};

/** Runs a command line, split at spaces, in a new folder with the files above. */
async function xsdc(line: string, extra: Record<string, string> = {}, input = "") {
  const cwd = temporaryFolder({ ...files, ...extra });
  return { cwd, ...(await runCli(line.split(" ").filter(Boolean), { cwd, input })) };
}

describe("wrong usage and unreadable files", () => {
  test.each([
    ["", "name a command"],
    ["chek main.xsd", "did you mean check"],
    ["check", "name at least one schema"],
    ["check main.xsd --lenent", "lenent"],
    ["check main.xsd --xsd-version 2", "xsd-version"],
    ["check missing.xsd", "missing.xsd"],
    ["check main.xsd --catalog missing.xml", "missing.xml"],
    ["generate main.xsd", "out"],
    ["generate main.xsd --out", "out"],
    ["generate main.xsd --out a --out b", "--out is given more than once"],
    ["generate main.xsd --out ok.xml", "not a directory"],
    ["generate main.xsd --out out --root nothing", "nothing"],
    ["generate main.xsd --out out --integer string", "integer"],
    ["generate main.xsd --out out --prefix o", "NAME=URI"],
    ["generate main.xsd --out out --prefix o=a --prefix o=b", "more than once"],
    ["generate main.xsd --out out --check=yes", '--check takes no value, or else "true"'],
    ["check main.xsd --format jsno", '"github", not "jsno"; did you mean "json"?'],
    ["check main.xsd --check", "unknown argument: check (see"],
    ["validate ok.xml", "schema"],
    ["validate - - --schema main.xsd", "only once"],
    ["validate ok.xml --schema main.xsd --config c.json", "not both"],
  ])("xsdc %s", async (line, cause) => {
    const { status, stderr } = await xsdc(line);
    expect(stderr).toMatch(/^xsdc: .*\n$/);
    expect(stderr).toContain(cause);
    expect(status).toBe(3);
  });
});

test("--version prints xsdc's own version", async () => {
  const outcome = await xsdc("--version", { "package.json": `{ "version": "9.9.9" }` });
  expect(outcome).toMatchObject({ status: 0, stdout: `${manifest.version}\n` });
});

describe("check", () => {
  test("accepts a valid schema", async () => {
    expect(await xsdc("check main.xsd --xsd-version 1.0")).toMatchObject({ status: 0, stderr: "" });
  });

  test("reports every fault with its place and rule", async () => {
    const { status, stderr } = await xsdc("check broken.xsd");
    expect(stderr).toMatch(/^broken\.xsd:2:\d+: error: .*Missing.* \[src-resolve\]$/m);
    expect(stderr).toMatch(/^broken\.xsd:3:\d+: error: .*Absent/m);
    expect(status).toBe(2);
  });

  test("--lenient turns such faults into warnings", async () => {
    const { status, stderr } = await xsdc("check --lenient broken.xsd");
    expect(stderr).toMatch(/^broken\.xsd:2:\d+: warning: /);
    expect(status).toBe(0);
  });

  test("--xsd-version decides which rules hold", async () => {
    // Only XSD 1.1 lets an ID have a fixed value.
    const extra = { "new.xsd": schemaDocument(`<xs:element name="a" type="xs:ID" fixed="b"/>`) };
    expect(await xsdc("check new.xsd", extra)).toMatchObject({ status: 0 });
    expect(await xsdc("check new.xsd --xsd-version 1.0", extra)).toMatchObject({ status: 2 });
  });

  test("--catalog maps a location to a local file", async () => {
    const extra = {
      "entry.xsd": schemaDocument(`<xs:include schemaLocation="urn:example:main"/>
        <xs:element name="memo" type="Note"/>`),
      "catalog.xml": `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">
        <uri name="urn:example:main" uri="main.xsd"/></catalog>`,
    };
    expect(await xsdc("check entry.xsd", extra)).toMatchObject({ status: 2 });
    expect(await xsdc("check entry.xsd --catalog catalog.xml", extra)).toMatchObject({ status: 0 });
  });
});

describe("generate", () => {
  test("writes the module, and nothing on a second run", async () => {
    const { cwd, status } = await xsdc("generate main.xsd --out out");
    expect(status).toBe(0);
    const output = await readFolder(path.join(cwd, "out"));
    expect(output["types.ts"]).toContain("interface Note");

    const again = await runCli(["generate", "main.xsd", "--out", "out"], { cwd });
    const count = Object.keys(output).length;
    expect(again.stdout).toBe(`out: 0 files written, ${count} unchanged, 0 removed\n`);
  });

  test("--root drops what the root cannot reach", async () => {
    const { cwd } = await xsdc("generate --root count main.xsd --out out");
    expect(fs.readFileSync(path.join(cwd, "out/types.ts"), "utf8")).not.toContain("Note");
  });

  test("--integer, --decimal and --prefix reach the types and the values", async () => {
    const numbers = schemaDocument(
      `<xs:element name="count"><xs:complexType>
        <xs:attribute name="i" type="xs:integer"/><xs:attribute name="d" type="xs:decimal"/>
      </xs:complexType></xs:element>`,
      `targetNamespace="urn:n?a=b"`,
    );
    const flags = "--integer number --decimal number --prefix own=urn:n?a=b";
    const { cwd } = await xsdc(`generate main.xsd n.xsd --out out ${flags}`, { "n.xsd": numbers });
    const output = Object.entries(await readFolder(path.join(cwd, "out")));
    const program = userProgram(
      output.map(([path, text]) => ({ path, text })),
      `import { parse } from "./index.js";
      export const value: { i?: number; d?: number } =
        parse('<count xmlns="urn:n?a=b" i="7" d="1.50"/>', { root: "own:count" }).value;`,
    );
    expect(program.faults()).toEqual([]);
    expect((await program.run())["value"]).toEqual({ i: 7, d: 1.5 });
  });

  test("writes nothing for an invalid schema", async () => {
    const { cwd, status } = await xsdc("generate broken.xsd --out out");
    expect(status).toBe(2);
    expect(fs.existsSync(path.join(cwd, "out"))).toBe(false);
  });

  test("does not overwrite a file that it did not generate", async () => {
    const { cwd, status, stderr } = await xsdc("generate main.xsd --out out", {
      "out/index.ts": "mine",
    });
    expect(stderr).toContain(`will not overwrite "${path.join("out", "index.ts")}"`);
    expect(status).toBe(3);
    expect(await readFolder(path.join(cwd, "out"))).toEqual({ "index.ts": "mine" });
  });
});

describe("validate", () => {
  test("reports each error, and ends with a count", async () => {
    const { status, stdout } = await xsdc("validate --schema main.xsd ok.xml bad.xml");
    expect(stdout.split("\n")).toEqual([
      expect.stringMatching(/^bad\.xml:2:1: error: .*"one".* \[cvc-datatype-valid\]$/),
      "  2 | <count>one</count>",
      "    | ^^^^^^^",
      "  at /count",
      "",
      "2 documents: 1 valid, 1 invalid",
      "",
    ]);
    expect(status).toBe(1);
  });

  test("takes standard input, several schemas and names after --", async () => {
    const line = "validate - --schema main.xsd --schema other.xsd -- -1.0";
    const outcome = await xsdc(line, { "-1.0": files["ok.xml"] }, `<other xmlns="urn:other"/>`);
    expect(outcome).toMatchObject({ status: 0, stdout: "2 documents: 2 valid\n" });
  });

  test("goes on after a file that it cannot read", async () => {
    const { status, stdout, stderr } = await xsdc("validate gone.xml bad.xml --schema main.xsd");
    expect(stderr).toBe(`xsdc: cannot read "gone.xml": no such file or directory\n`);
    expect(stdout).toContain("2 documents: 1 invalid, 1 unreadable");
    expect(status).toBe(3);
  });

  test("--format json", async () => {
    const { stdout } = await xsdc("validate ok.xml bad.xml gone --schema main.xsd --format json");
    expect(JSON.parse(stdout)).toMatchObject({
      diagnostics: [],
      documents: [
        { file: "ok.xml", valid: true, errors: [], truncated: false },
        { file: "bad.xml", valid: false, errors: [{ line: 2, column: 1, path: "/count" }] },
      ],
      unreadable: [{ file: "gone" }],
    });
  });

  test("--format json reports an invalid schema too", async () => {
    const { status, stdout } = await xsdc("validate ok.xml --schema broken.xsd --format json");
    expect(JSON.parse(stdout)).toMatchObject({ diagnostics: [{ line: 2 }, { line: 3 }] });
    expect(status).toBe(2);
  });

  test("--format github", async () => {
    const extra = { "a,b.xml": "<count>5%0A</count>" };
    const { stdout } = await xsdc("validate a,b.xml --schema main.xsd --format github", extra);
    expect(stdout).toMatch(/^::error file=a%2Cb\.xml,line=1,col=1,title=cvc-\S+::.*5%250A.*\n$/);
  });

  test.each(["pretty", "json", "github"])("document text stays text in %s", async (format) => {
    const input = "<count>\u009b2J\u202e&#13;&#10;::warning::x##[error]y</count>";
    const line = `validate - \u001b.xml --schema main.xsd --format ${format}`;
    const { stdout } = await xsdc(line, { "\u001b.xml": input }, input);
    expect(stdout).toContain("2J");
    expect(stdout).not.toMatch(/[\u001b\u009b\u202e\r]|^::warning|##\[/m);
  });
});
