import { posix } from "node:path";
import { format } from "prettier";
import { ts } from "ts-morph";
import { expect, test } from "vitest";
import { joinedFile, openJavaScriptRuntime } from "../src/emit/javascript-runtime.js";
import { joinRuntime } from "../src/emit/joined-runtime.js";
import { collectRuntime, locateSymbols, type RuntimeFile } from "../src/emit/runtime-files.js";
import { withoutImports } from "../src/emit/top-level-names.js";
import { ModuleCompiler } from "./conformance/module-compiler.js";

const entries = [...(await locateSymbols()).values()].map(joinedFile);
const read = await openJavaScriptRuntime();
const built = await collectRuntime(entries, "js", read);

test("the templates still compile when they are joined", async () => {
  const joined = await joinRuntime();
  const files = Object.fromEntries(joined.map(({ path, text }) => [path, text]));
  expect(new ModuleCompiler().compile(files).faults).toEqual([]);
}, 120_000);

test("no joined file needs itself to start, by way of others", () => {
  const needs = new Map(
    built
      .filter(({ path }) => path.endsWith(".js"))
      .map(({ path, text }) => {
        const { importedFiles } = ts.preProcessFile(text);
        return [path, importedFiles.map(({ fileName }) => posix.join(path, "..", fileName))];
      }),
  );
  expect(needs.get("patterns.js")).toEqual(["core.js"]);
  for (const [path, direct] of needs) {
    const reached = new Set(direct);
    for (const file of reached) needs.get(file)!.forEach((next) => reached.add(next));
    expect(reached).not.toContain(path);
  }
});

test.each([
  ["xpath/functions/substrings.ts", "xpath/functions/dates.ts"],
  ["patterns/deterministic.ts", "patterns/unicode-data.ts"],
  ["patterns/deterministic.ts", "patterns/search-program.ts"],
  ["api/validate.ts", "identity/observer.ts"],
])("the JavaScript for %s comes without %s", async (wanted, unwanted) => {
  const textOf = (files: RuntimeFile[]) => files.map(({ text }) => text).join("");
  const text = textOf(await collectRuntime([joinedFile(wanted)], "js", read));
  expect(text).toContain(`// ${wanted}`);
  expect(text).not.toContain(`// ${unwanted}`);
  expect(textOf(built)).toContain(`// ${unwanted}`);
});

test("without extensions, the runtime's imports are still as prettier has them", async () => {
  const templates = [...(await locateSymbols()).values()];
  const files = [
    ...(await collectRuntime(templates, "none")),
    ...(await collectRuntime(entries, "none", read)),
  ];
  const imports = files.flatMap(({ text }) => text.match(/^import [^;]*;\n/gm) ?? []).join("");
  expect(imports).toContain('"./core";');
  expect(imports).not.toContain('.js"');
  expect(await format(imports, { parser: "typescript" })).toBe(imports);
});

test.each([
  ['f(a.a, "a", `a${a}`)', 'f(b.a, "a", `a${b}`)'],
  ["f({ a }, { a: a }, { [a]: 1 }, { a() {} })", "f({ a: b }, { a: b }, { [b]: 1 }, { a() {} })"],
  ["({ a }, { a: c = a }) => a", "({ a: b }, { a: c = b }) => b"],
  ["class C { a = a; d: { a: typeof a } }", "class C { a = b; d: { a: typeof b } }"],
])("a new name leaves the properties of %s alone", (text, renamed) => {
  const source = ts.createSourceFile("template.ts", text, ts.ScriptTarget.ES2022, true);
  expect(withoutImports(source, new Map([["a", "b"]]), new Set())).toBe(renamed);
});

test("a joined template exports its types, and the values that other modules use", () => {
  const text = "export const a = 1;export function c() {}export class D {}";
  const source = ts.createSourceFile("template.ts", text, ts.ScriptTarget.ES2022, true);
  expect(withoutImports(source, new Map([["a", "b"]]), new Set(["b"]))).toBe(
    "export const b = 1; function c() {}export class D {}",
  );
});
