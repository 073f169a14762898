import vm from "node:vm";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { generate } from "../src/index.js";
import { EXAMPLE_NAMES, exampleDocument, exampleModule } from "./support/example-modules.js";
import { compileSchema } from "./support/schemas.js";
import { temporaryFolder } from "./support/temporary-folder.js";

/** Evaluates expressions where the module is `xml`, and nothing else is but ECMAScript and the two codecs. */
function bareContext(files: Record<string, string>) {
  const { outputFiles } = buildSync({
    entryPoints: [`${temporaryFolder(files)}/index.ts`],
    bundle: true,
    globalName: "xml",
    write: false,
  });
  const context = vm.createContext(
    { TextEncoder, TextDecoder },
    { codeGeneration: { strings: false, wasm: false } },
  );
  // V8 adds these two to every context.
  vm.runInContext("delete globalThis.console; delete globalThis.WebAssembly;", context);
  vm.runInContext(outputFiles[0]!.text, context);
  return (expression: string, input?: unknown) =>
    vm.runInContext(`(input) => ${expression}`, context)(input);
}

test.each(EXAMPLE_NAMES)("the %s module validates, parses and serializes", async (name) => {
  const run = bareContext(await exampleModule(name, "."));
  expect(run(`new TextEncoder().encode("a") instanceof Uint8Array`)).toBe(false);

  const valid = exampleDocument(name, "valid");
  const value = run("xml.parse(input)", valid);
  expect(value.name).toBe(name);
  for (const bytes of [
    "new TextEncoder().encode(input)",
    "Uint8Array.from(new TextEncoder().encode(input))",
  ]) {
    expect(run(`xml.validate(${bytes}).errors`, valid)).toEqual([]);
    expect(run(`xml.parse(${bytes})`, valid)).toEqual(value);
  }
  expect(run("xml.parse(xml.serialize(input))", value)).toEqual(value);

  const invalid = exampleDocument(name, "invalid");
  const result = run("xml.validate(input)", invalid);
  expect(result.errors).toHaveLength(3);
  expect(
    await run("xml.validateStream((async function* () { yield* input; })())", invalid),
  ).toEqual(result);
});

test("binary values and UTF-16 need nothing of the host", async () => {
  const schema = await compileSchema(`<xs:element name="data" type="xs:base64Binary"/>`);
  const run = bareContext(
    Object.fromEntries((await generate(schema)).map((file) => [file.path, file.text])),
  );
  const document = `<data>aGk=</data>`;
  expect(run(`xml.serialize({ name: "data", value: new TextEncoder().encode("hi") })`)).toContain(
    document,
  );
  expect([...run("xml.parse(input).value", Buffer.from(`\ufeff${document}`, "utf16le"))]).toEqual([
    104, 105,
  ]);
});
