// The conformance run reuses outcomes of tsc. That must hide no fault.
import { expect, it } from "vitest";
import { valuesFile } from "./conformance/laws/literal.js";
import { ModuleCompiler } from "./conformance/module-compiler.js";

const compiler = new ModuleCompiler();

function moduleOf(type: string, value: unknown) {
  return {
    "values.ts": valuesFile(new Map([["a.xml", value]])),
    "types.ts": `export type { Root } from "./runtime/root.js";`,
    "runtime/root.ts": `export type Root = ${type};`,
  };
}

it("accepts a value of the declared type", () => {
  const type = "{ __proto__: bigint; list: (number | null)[]; bytes: Uint8Array }";
  const value = { ["__proto__"]: 1n, list: [NaN, -Infinity, null], bytes: new Uint8Array(1) };
  expect(compiler.compile(moduleOf(type, value)).faults).toEqual([]);
});

it.each([[{ a: 1n }], [{}], [{ a: 1, b: 2 }]])("refuses %o as another type", (value) => {
  expect(compiler.compile(moduleOf("{ a: number }", value)).faults).toHaveLength(1);
});

it("checks a file again when one that it imports has changed or is gone", () => {
  const { "runtime/root.ts": root, ...rest } = moduleOf("number", 1);
  expect(compiler.compile({ ...rest, "runtime/root.ts": root }).faults).toEqual([]);
  expect(compiler.compile(moduleOf("string", 1)).faults.join()).toContain("TS2322");
  expect(compiler.compile(rest).faults.join()).toContain("TS2307");
});
