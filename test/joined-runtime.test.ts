import { posix } from "node:path";
import { ts } from "ts-morph";
import { expect, test } from "vitest";
import { collectJoinedRuntime } from "../src/emit/joined-runtime.js";
import { joinedFile, locateSymbols } from "../src/emit/runtime-files.js";
import { withoutImports } from "../src/emit/top-level-names.js";
import { ModuleCompiler } from "./conformance/module-compiler.js";

const entries = [...(await locateSymbols()).values()].map(joinedFile);
const joined = await collectJoinedRuntime(entries, "js");

test("the templates still compile when each folder is one file", () => {
  const files = Object.fromEntries(joined.map(({ path, text }) => [path, text]));
  expect(new ModuleCompiler().compile(files).faults).toEqual([]);
}, 120_000);

test("no joined file needs itself to start, by way of others", () => {
  const needs = new Map(
    joined.map(({ path, text }) => {
      const compilerOptions = { module: ts.ModuleKind.ES2022, target: ts.ScriptTarget.ES2022 };
      const { importedFiles } = ts.preProcessFile(ts.transpile(text, compilerOptions));
      return [
        path,
        importedFiles.map(({ fileName }) => posix.join(path, "..", fileName.slice(0, -2) + "ts")),
      ];
    }),
  );
  expect(needs.get("engine.ts")).toContain("xml.ts");
  for (const [path, direct] of needs) {
    const reached = new Set(direct);
    for (const file of reached) needs.get(file)!.forEach((next) => reached.add(next));
    expect(reached).not.toContain(path);
  }
}, 120_000);

test("a joined runtime holds only the XPath functions that are asked for", async () => {
  const files = await collectJoinedRuntime([joinedFile("xpath/functions/substrings.ts")], "js");
  const text = files.map(({ text }) => text).join("");
  expect(text).toContain("// xpath/functions/substrings.ts");
  expect(text).not.toContain("// xpath/functions/dates.ts");
});

test.each([
  ['f(a.a, "a", `a${a}`)', 'f(b.a, "a", `a${b}`)'],
  ["f({ a }, { a: a }, { [a]: 1 }, { a() {} })", "f({ a: b }, { a: b }, { [b]: 1 }, { a() {} })"],
  ["({ a }, { a: c = a }) => a", "({ a: b }, { a: c = b }) => b"],
  ["class C { a = a; d: { a: typeof a } }", "class C { a = b; d: { a: typeof b } }"],
])("a new name leaves the properties of %s alone", (text, renamed) => {
  const source = ts.createSourceFile("template.ts", text, ts.ScriptTarget.ES2022, true);
  expect(withoutImports(source, new Map([["a", "b"]]))).toBe(renamed);
});
