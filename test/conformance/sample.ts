// Shows that generated files behave as `load` does, which is what the other verdicts come from,
// and that their types accept what `parse` gives.
import { createHash } from "node:crypto";
import fs from "node:fs/promises";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { isDeepStrictEqual } from "node:util";
import { compile, generate, load } from "xsdc";
import { compileGeneratedModule, writeFolder } from "../support/generated-module.js";
import { caseId, compileOptions } from "./cases.js";
import type { ConformanceCase, SchemaCase } from "./cases.js";
import { declareValues, disagreements, observeCase } from "./observations.js";

/** W3C cases with documents. The groups of the suite take turns, or NIST would be most of it. */
export function drawSample(cases: ConformanceCase[], size: number, seed: number) {
  const drawn = new Map<string, number>();
  return cases
    .filter((testCase): testCase is SchemaCase => testCase.suite.startsWith("w3c-xsd"))
    .filter(({ documents }) => documents.length > 0)
    .map((testCase) => {
      const lot = createHash("sha256").update(`${seed} ${caseId(testCase)}`);
      return { testCase, lot: lot.digest().readUInt32BE() };
    })
    .sort((a, b) => a.lot - b.lot)
    .map(({ testCase }) => {
      const group = testCase.name.split("/", 2).join("/");
      drawn.set(group, (drawn.get(group) ?? 0) + 1);
      return { testCase, turn: drawn.get(group)! };
    })
    .sort((a, b) => a.turn - b.turn)
    .slice(0, size)
    .map(({ testCase }) => testCase);
}

/** The modules share a runtime and one run of tsc. Returns the faults. */
export async function checkGeneratedFiles(cases: SchemaCase[]) {
  const scratch = await fs.mkdtemp(path.join(os.tmpdir(), "xsdc-sample-"));
  const [source, compiled] = [path.join(scratch, "source"), path.join(scratch, "js")];
  const folderOf = (testCase: SchemaCase) => caseId(testCase).replace(/[^\w.-]/g, "_");
  try {
    const files: Record<string, string> = {};
    const loaded = [];
    for (const testCase of cases) {
      const schema = await compile(compileOptions(testCase));
      const module = await load(schema);
      const observations = observeCase(testCase, module);
      loaded.push({ testCase, exports: Object.keys(module).sort(), observations });
      const values = { path: "values.ts", text: declareValues(testCase, observations) };
      for (const file of [...(await generate(schema, { runtime: "../runtime" })), values]) {
        files[path.join(folderOf(testCase), file.path)] = file.text;
      }
    }
    await writeFolder(source, files);
    await compileGeneratedModule(source, compiled);

    const faults: string[] = [];
    for (const { testCase, exports, observations } of loaded) {
      const index = pathToFileURL(path.join(compiled, folderOf(testCase), "index.js"));
      const imported = await import(index.href);
      if (!isDeepStrictEqual(Object.keys(imported).sort(), exports)) {
        faults.push(
          `${caseId(testCase)}: the imported module has other exports than the loaded one`,
        );
      }
      faults.push(...disagreements(testCase, observeCase(testCase, imported), observations));
    }
    return faults;
  } catch (error) {
    return [(error as Error).message];
  } finally {
    await fs.rm(scratch, { recursive: true });
  }
}
