import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { loadConfig } from "../src/config/load-config.js";
import { projectRoot, runCli } from "./support/project.js";
import { temporaryFolder } from "./support/temporary-folder.js";

const one = { schemas: ["a.xsd"], out: "out" };
const json = JSON.stringify({ modules: [one] });
const load = (name: string, text: string) =>
  loadConfig(path.join(temporaryFolder({ [name]: text }), name));

test("opens a stored configuration, with paths from its folder and shared options as defaults", async () => {
  const at = (file: string) => path.join(projectRoot, "test/fixtures/config", file);
  const shared = { runtime: at("generated/runtime"), target: "ts", importExtension: "js" };
  expect((await loadConfig(at("xsdc.config.json")))?.modules).toEqual([
    {
      ...shared,
      schemas: [at("schemas/order.xsd"), at("schemas/extras.xsd")],
      out: at("generated/order"),
      roots: ["order"],
      prefixes: { o: "urn:example:order" },
      xsdVersion: "1.1",
      integer: "number",
      decimal: "number",
    },
    {
      ...shared,
      schemas: [at("schemas/legacy.xsd")],
      out: at("generated/legacy"),
      catalog: at("schemas/catalog.xml"),
      xsdVersion: "1.0",
      lenient: true,
      decimal: "string",
    },
  ]);
});

test.each([
  [
    "c.ts",
    `import { type Config, defineConfig } from "xsdc";
     const config: Config = ${json};
     export default defineConfig(config);`,
  ],
  ["c.mjs", `export default await Promise.resolve(${json});`],
  ["c.js", `export default ${json};`],
  ["c.js", `module.exports = ${json};`],
  ["c.json", `\uFEFF${json}`],
])("loads %s, and sees an edit (%#)", async (name, text) => {
  const { file, modules } = (await load(name, text))!;
  expect(path.basename(modules[0]!.schemas[0]!)).toBe("a.xsd");
  fs.writeFileSync(file, text.replace("a.xsd", "b.xsd"));
  expect(path.basename((await loadConfig(file))!.modules[0]!.schemas[0]!)).toBe("b.xsd");
});

test.each([
  [{ module: [one] }, 'module is an unknown key; did you mean "modules"?'],
  [
    { modules: [{ ...one, root: "a" }] },
    'modules[0].root is an unknown key; did you mean "roots"?',
  ],
  [{ modules: [one], "xsd-version": "1.0" }, 'did you mean "xsdVersion"?'],
  [{ modules: [one], toString: 1 }, "toString is an unknown key; use modules, xsdVersion"],
  [{ modules: [one], integer: "BigInt" }, 'not "BigInt"; did you mean "bigint"?'],
  [{ modules: [one], xsdVersion: 1.1 }, 'must be "1.0" or "1.1", not the number 1.1'],
  [{ modules: [{ ...one, schemas: "a" }] }, "modules[0].schemas must be a non-empty array"],
  [{ modules: [one, { schemas: ["a"] }] }, "modules[1].out is missing"],
  [one, "schemas belongs to a module"],
  [[one], "the configuration must be an object, not an array"],
])("refuses %j", async (config, message) => {
  await expect(load("c.json", JSON.stringify(config))).rejects.toThrow(message);
});

test.each([
  ["c.ts", "export default {", /cannot load .*c\.ts: .*Unexpected token/],
  ["c.ts", `export const config = ${json};`, /it has no default export/],
  ["c.js", 'throw new Error("no luck");', /cannot load .*c\.js: no luck/],
  ["c.json", "{", /cannot load .*c\.json/],
  ["c.yaml", "", /not a \.ts, \.js, \.mjs or \.json file/],
])("explains why %s cannot be loaded (%#)", async (name, text, message) => {
  await expect(load(name, text)).rejects.toThrow(message);
});

test.each([
  ["--wacth", 'did you mean "--watch"?'],
  ["--target jsx", 'did you mean "js"?'],
  ["--root a", "name at least one schema to go with --root"],
  ["a.xsd --config c.json", "give schemas or --config, not both"],
  ["", "has both xsdc.config.js and xsdc.config.json"],
  ["--config same.json", "two modules have the same out"],
])("generate %s is wrong usage", async (line, message) => {
  const cwd = temporaryFolder({
    "xsdc.config.js": "",
    "xsdc.config.json": json,
    "same.json": JSON.stringify({ modules: [one, one] }),
  });
  const outcome = await runCli(["generate", ...line.split(" ").filter(Boolean)], { cwd });
  expect(outcome).toMatchObject({ status: 3, stderr: expect.stringContaining(message) });
});
