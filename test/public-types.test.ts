import path from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { projectRoot } from "./support/project.js";

test("the package names the types of its configuration, prettier's settings and each facet", () => {
  const entry = path.join(projectRoot, "dist/src/index.d.ts");
  const program = ts.createProgram([entry], {
    module: ts.ModuleKind.NodeNext,
    noLib: true,
    types: [],
  });
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(entry)!)!,
  );
  expect(exported.map(({ name }) => name)).toEqual(
    expect.arrayContaining(["SharedConfig", "PrettierSettingsByFile", "ExplicitTimezoneFacet"]),
  );
});
