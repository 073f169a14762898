import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { findExcerpts } from "../src/cli/frames/excerpts.js";
import { runCli } from "./support/project.js";
import { schemaDocument } from "./support/schemas.js";
import { temporaryFolder } from "./support/temporary-folder.js";

const schema = schemaDocument(`<xs:element name="r"><xs:complexType>
  <xs:choice maxOccurs="unbounded">
    <xs:element name="n" type="xs:int"/><xs:element name="t" type="xs:string"/>
  </xs:choice></xs:complexType></xs:element>`);

afterEach(() => vi.unstubAllEnvs());

function validate(documents: Record<string, string | Buffer>, input?: string) {
  const cwd = temporaryFolder({ "r.xsd": schema });
  for (const [name, bytes] of Object.entries(documents))
    fs.writeFileSync(path.join(cwd, name), bytes);
  const operands = input === undefined ? Object.keys(documents) : ["-"];
  return runCli(["validate", "--schema", "r.xsd", ...operands], { cwd, input });
}

const framesOf = (output: string) => output.match(/(^ +\d* \|.*\n)+/gm) ?? [];

test("a frame is the same in every encoding and with every line end", async () => {
  const text = (end: string, declaration = 'version="1.0"') =>
    `<?xml ${declaration}?>${end}<r>${end}\t<t>é£</t><n>x</n>${end}</r>`;
  const { stdout } = await validate({
    lf: text("\n"),
    cr: text("\r"),
    crlf: `\ufeff${text("\r\n")}`,
    nel: text("\x85", 'version="1.1"'),
    utf16le: Buffer.from(`\ufeff${text("\r\n")}`, "utf16le"),
    utf16be: Buffer.from(`\ufeff${text("\n")}`, "utf16le").swap16(),
    latin1: Buffer.from(text("\n", 'version="1.0" encoding="ISO-8859-1"'), "latin1"),
  });
  const frame = "  2 | <r>\n  3 |     <t>é£</t><n>x</n>\n    |              ^^^\n";
  expect(framesOf(stdout)).toEqual(Array(7).fill(frame));
});

test("carets count cells: two for a wide character, none for a mark, six for an escape", async () => {
  const { stdout } = await validate({ a: "<r><t>日😀e\u0301\u202e</t><n>x</n></r>" });
  expect(framesOf(stdout)).toEqual([
    `  1 | <r><t>日😀e\u0301\\u202e</t><n>x</n></r>\n    | ${" ".repeat(6 + 2 + 2 + 1 + 6 + 4)}^^^\n`,
  ]);
});

test("a long line from a pipe shows a window around each error", async () => {
  const filler = "<t>😀</t>".repeat(500_000);
  const { stdout } = await validate({}, `<r><n>early</n>${filler}<n>late</n>${filler}</r>`);
  const [first, second] = framesOf(stdout).map((frame) => frame.split("\n"));
  expect(first![0]).toMatch(/^ {2}1 \| <r><n>early<\/n>.{60,85}…$/u);
  expect(second![0]).toMatch(/^ {2}1 \| ….{20,40}<n>late<\/n>.{20,50}…$/u);
  // An emoji takes two cells and two code units.
  expect(second![1]!.indexOf("^^^")).toBe(second![0]!.indexOf("<n>"));
});

test("excerpts do not depend on where chunks end", () => {
  const line = fc.array(fc.constantFrom("a", "é", "😀", "\t"), { minLength: 1 });
  const lines = fc.array(line, { minLength: 1 });
  const lineEnd = fc.constantFrom("\n", "\r", "\r\n");
  const encoding = fc.constantFrom("utf8" as const, "utf16le" as const);
  const property = fc.property(
    lines,
    lineEnd,
    encoding,
    fc.nat(8),
    (lines, end, encoding, size) => {
      const bytes = Buffer.from(
        `\ufeff<r>${end}${lines.map((each) => each.join("")).join(end)}`,
        encoding,
      );
      const chunks = [bytes.subarray(0, 4)];
      for (let at = 4; at < bytes.length; at += size + 1)
        chunks.push(bytes.subarray(at, at + size + 1));
      const cases = lines.flatMap((characters, index) =>
        [characters.length, 0, characters.length >> 1].map((offset) => ({
          position: { line: index + 2, column: offset + 1 },
          excerpt: {
            above: lines[index - 1]?.join("") ?? "<r>",
            before: characters.slice(0, offset).join(""),
            after: characters.slice(offset).join(""),
          },
        })),
      );
      const positions = cases.map(({ position }) => position);
      expect(findExcerpts(chunks, positions)).toEqual(cases.map(({ excerpt }) => excerpt));
    },
  );
  fc.assert(property, { seed: 7 });
});

test("neither a frame nor a file's name gives a command to a terminal or a CI runner", async () => {
  const { stdout } = await validate({
    "::error::a": "<r><t>\n::warning::x ##[error]y ##vso[task]</t>\n<n>##[group]</n>\u001b[2J</r>",
  });
  expect(stdout).toContain("2 | ::warning::x ##\\u005berror]y");
  expect(stdout).toContain("\\u001b[2J");
  expect(stdout).not.toMatch(/\u001b|^\s*::|##(vso)?\[/m);
});

test("a schema's fault has a frame, and its long value is cut", async () => {
  const content = `\n<xs:element name="a" type="${"T".repeat(5000)}"/>`;
  const cwd = temporaryFolder({ "s.xsd": schemaDocument(content) });
  const { stderr } = await runCli(["check", "s.xsd"], { cwd });
  expect(stderr).toMatch(/^ {2}2 \| <xs:element name="a" type="T+…\n {4}\| {22}\^+$/m);
  expect(stderr.length).toBeLessThan(800);
});

test.each([
  [{ CI: "true", FORCE_COLOR: "", NO_COLOR: "" }, false],
  [{ FORCE_COLOR: "1", NO_COLOR: "" }, true],
  [{ FORCE_COLOR: "1", NO_COLOR: "1" }, false],
])("in a pipe with %o, colour is %s", async (variables, coloured) => {
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
  const { stdout } = await validate({ a: "<r/>" });
  expect(stdout.includes("\u001b[")).toBe(coloured);
  expect(stdout).toContain("error:");
});
