// Shows that generated files behave as `load` does, which is what the other verdicts come from.
import { createHash } from "node:crypto";
import fs from "node:fs/promises";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { isDeepStrictEqual } from "node:util";
import { compile, generate, load, type GeneratedModule } from "xsdc";
import { compileGeneratedModule } from "../support/generated-module.js";
import { caseId, compileOptions, documentId } from "./cases.js";
import type { ConformanceCase, SchemaCase } from "./cases.js";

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
    const files = new Map<string, string>();
    const loaded = new Map<SchemaCase, GeneratedModule>();
    for (const testCase of cases) {
      const schema = await compile(compileOptions(testCase));
      loaded.set(testCase, await load(schema));
      for (const file of await generate(schema, { runtime: "../runtime" })) {
        files.set(path.join(source, folderOf(testCase), file.path), file.text);
      }
    }
    for (const [file, text] of files) {
      await fs.mkdir(path.dirname(file), { recursive: true });
      await fs.writeFile(file, text);
    }
    await compileGeneratedModule(source, compiled);

    const faults: string[] = [];
    for (const [testCase, inMemory] of loaded) {
      const index = pathToFileURL(path.join(compiled, folderOf(testCase), "index.js"));
      faults.push(...(await compareModules(testCase, await import(index.href), inMemory)));
    }
    return faults;
  } catch (error) {
    return [(error as Error).message];
  } finally {
    await fs.rm(scratch, { recursive: true });
  }
}

async function compareModules(
  testCase: SchemaCase,
  imported: GeneratedModule,
  loaded: GeneratedModule,
) {
  const faults: string[] = [];
  if (!isDeepStrictEqual(Object.keys(imported).sort(), Object.keys(loaded).sort())) {
    faults.push(`${caseId(testCase)}: the imported module has other exports than the loaded one`);
  }
  for (const document of testCase.documents) {
    const bytes = await fs.readFile(path.join(testCase.folder, document.path));
    if (!isDeepStrictEqual(imported.validate(bytes), loaded.validate(bytes))) {
      faults.push(`${documentId(testCase, document)}: import and load give different results`);
    }
  }
  return faults;
}
