// Takes each real schema family the way a user does: the command line, tsc, and plain Node in a
// folder where xsdc is not installed.
import fs from "node:fs/promises";
import os from "node:os";
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { ValidationResult } from "xsdc";
import { compileGeneratedModule, readFolder } from "../support/generated-module.js";
import { outputOf, runCli, runNode } from "../support/project.js";
import { realCases, type SchemaCase } from "./cases.js";
import { describeErrors, documentFault } from "./verdicts.js";
import { onEachCore } from "./workers.js";

const filter = new RegExp(process.argv.slice(2).join("|"), "i");
const families = realCases().filter(({ name }) => filter.test(name));
if (families.length === 0) throw new Error(`no family matches ${filter}`);

let passed = 0;
await onEachCore(families, async (share) => {
  for (const family of share) {
    const start = performance.now();
    const faults = await checkFamily(family);
    const seconds = ((performance.now() - start) / 1000).toFixed(1);
    const outcome = faults.length === 0 ? "ok  " : "FAIL";
    console.log(`${outcome} ${family.name}: ${family.documents.length} documents, ${seconds} s`);
    for (const line of faults.flatMap((fault) => fault.split("\n", 20))) console.log(`    ${line}`);
    if (faults.length === 0) passed++;
  }
});
console.log(`\n${passed} of ${families.length} families pass`);
if (passed < families.length) process.exitCode = 1;

async function checkFamily(family: SchemaCase) {
  const scratch = await fs.mkdtemp(path.join(os.tmpdir(), "xsdc-real-"));
  const variants = { [family.xsdVersion]: ["--xsd-version", family.xsdVersion], default: [] };
  const faults: string[] = [];
  let checkedOutput;
  for (const [variant, flags] of Object.entries(variants)) {
    try {
      const folder = path.join(scratch, variant);
      await generate(family, flags, folder);
      const output = await readFolder(folder);
      if (isDeepStrictEqual(output, checkedOutput)) continue;
      checkedOutput = output;
      faults.push(...(await checkModule(family, folder)).map((fault) => `${variant}: ${fault}`));
    } catch (error) {
      faults.push(`${variant}: ${(error as Error).message}`);
    }
  }
  await fs.rm(scratch, { recursive: true });
  return faults;
}

async function generate({ folder, schemas, catalog }: SchemaCase, flags: string[], out: string) {
  const catalogFlags = catalog ? ["--catalog", catalog] : [];
  const args = ["generate", ...schemas, "--out", out, ...catalogFlags, ...flags];
  outputOf(await runCli(args, { cwd: folder }));
}

async function checkModule({ folder, documents }: SchemaCase, moduleFolder: string) {
  const cwd = `${moduleFolder}-js`;
  await compileGeneratedModule(moduleFolder, cwd);
  await fs.copyFile(new URL("print-results.js", import.meta.url), path.join(cwd, "main.js"));
  const files = documents.map((document) => path.join(folder, document.path));
  const printed = outputOf(await runNode(["main.js", ...files], { cwd }));
  const results: ValidationResult[] = JSON.parse(printed);
  return documents.flatMap((document, index) => {
    const result = results[index]!;
    const fault = documentFault(document, result);
    return fault ? [`${document.path}: ${fault}`, ...describeErrors(result)].join("\n  ") : [];
  });
}
