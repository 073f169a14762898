import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { expect, test, vi } from "vitest";
import { readFolder } from "./support/generated-module.js";
import { projectRoot, runCli } from "./support/project.js";
import { temporaryFolder } from "./support/temporary-folder.js";

const schema = (body: string) =>
  `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">${body}</xs:schema>`;
const element = (name: string) => schema(`<xs:element name="${name}" type="xs:string"/>`);
const including = (location: string) => schema(`<xs:include schemaLocation="${location}"/>`);

// In the templates' own layout, the runtime needs no formatting, which is most of a run.
const prettier = JSON.stringify({
  overrides: [{ files: "index.ts", options: { singleQuote: true, semi: false } }],
});

test("generates and checks the configured modules, and a broken one keeps its files", async () => {
  const folder = temporaryFolder({
    ".prettierrc": prettier,
    "xsdc.config.json": JSON.stringify({
      runtime: "out/runtime",
      importExtension: "ts",
      modules: ["a", "b"].map((name) => ({ schemas: [`${name}.xsd`], out: `out/${name}` })),
    }),
    "a.xsd": schema(`<xs:element name="a"><xs:complexType><xs:assert test="true()"/>
      </xs:complexType></xs:element>`),
    "b.xsd": element("first"),
    "below/empty": "",
  });
  const at = (file: string) => path.join(folder, file);
  const generate = (...flags: string[]) =>
    runCli(["generate", "--import-extension", "none", ...flags], { cwd: at("below") });

  expect(await generate()).toMatchObject({ status: 0, stderr: "" });
  const before = await readFolder(at("out"));
  expect(before["a/index.ts"]).toContain("from './tables'\n");

  fs.rmSync(at("out/b/types.ts"));
  fs.appendFileSync(at("out/b/index.ts"), "// edited\n");
  fs.copyFileSync(at("out/b/paths.ts"), at("out/b/old.ts"));
  const stale = await readFolder(at("out"));
  const { status, stdout } = await generate("--check");
  expect(status).toBe(1);
  expect(stdout).toMatch(/a: up to date\n.*b: 3 stale files/);
  expect(stdout).toMatch(/changed: .*index.ts\n.*missing: .*types.ts\n.*left over: .*old.ts\n$/);
  expect(await readFolder(at("out"))).toEqual(stale);

  fs.writeFileSync(at("a.xsd"), "<broken");
  expect(await generate()).toMatchObject({ status: 2 });
  expect(await readFolder(at("out"))).toEqual(before);
});

test("--watch follows schemas, catalogs and the configuration through every kind of edit", async () => {
  const config = (options: string) =>
    `export default { catalog: "catalog.xml", modules: [{ schemas: ["main.xsd"], ${options} }] };`;
  const catalog = (file: string) => `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">
    <uri name="urn:example:part" uri="${file}"/></catalog>`;
  const cwd = temporaryFolder({
    ".prettierrc": prettier,
    "xsdc.config.mjs": config('out: "out"'),
    "catalog.xml": catalog("part.xsd"),
    "main.xsd": including("urn:example:part"),
    "part.xsd": "<broken",
  });
  const at = (file: string) => path.join(cwd, file);
  const main = path.join(projectRoot, "dist/src/cli/main.js");
  const child = spawn(process.execPath, [main, "generate", "--watch"], { cwd });
  const closed = once(child, "close");
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));

  const until = (check: () => void) => vi.waitFor(check, { timeout: 60_000 });
  const reports = (text: string) => until(() => expect(output).toContain(text));
  const generates = (name: string, out = "out") =>
    until(() => expect(fs.readFileSync(at(`${out}/types.ts`), "utf8")).toContain(name));
  const save = (file: string, text: string) => {
    fs.mkdirSync(path.dirname(at(file)), { recursive: true });
    fs.writeFileSync(at(`${file}~`), text);
    fs.renameSync(at(`${file}~`), at(file));
  };
  try {
    await reports("part.xsd:1:");
    save("part.xsd", element("mended"));
    await generates("mended");
    fs.writeFileSync(at("part.xsd"), including("new/folder/added.xsd"));
    await reports("added.xsd");
    save("new/folder/added.xsd", element("included"));
    await generates("included");
    fs.rmSync(at("main.xsd"));
    await reports("cannot read");
    save("xsdc.config.mjs", config('otu: "moved"'));
    await reports("otu is an unknown key");
    save("main.xsd", including("urn:example:part"));
    save("xsdc.config.mjs", config('out: "moved"'));
    await generates("included", "moved");
    save("other.xsd", element("remapped"));
    save("catalog.xml", catalog("other.xsd"));
    await generates("remapped", "moved");
  } finally {
    child.kill();
    await closed;
  }
});
