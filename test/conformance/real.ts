// Takes each real schema family the way a user does: the command line, tsc, and plain Node in a
// folder where xsdc is not installed. The parsed values go through tsc with it.
import fs from "node:fs/promises";
import os from "node:os";
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { deserialize } from "node:v8";
import { compile, load } from "xsdc";
import { readFolder, writeFolder } from "../support/generated-module.js";
import { outputOf, runCli, runNode } from "../support/project.js";
import { compileOptions, realCases, type SchemaCase } from "./cases.js";
import { ModuleCompiler } from "./module-compiler.js";
import { declareValues, disagreements, documentFiles, observeCase } from "./observations.js";
import type { Observation } from "./observations.js";
import { describeErrors, documentFault } from "./verdicts.js";
import { onEachCore } from "./workers.js";

const filter = new RegExp(process.argv.slice(2).join("|"), "i");
const families = realCases().filter(({ name }) => filter.test(name));
if (families.length === 0) throw new Error(`no family matches ${filter}`);

const compiler = new ModuleCompiler();
let passed = 0;
await onEachCore(families, async (share) => {
  for (const family of share) {
    const start = performance.now();
    const faults = await checkFamily(family);
    const seconds = ((performance.now() - start) / 1000).toFixed(1);
    const outcome = faults.length === 0 ? "ok  " : "FAIL";
    console.log(`${outcome} ${family.name}: ${family.documents.length} documents, ${seconds} s`);
    for (const line of faults.flatMap((fault) => fault.split("\n", 20)))
      console.log(`    ${line.slice(0, 400)}`);
    if (faults.length === 0) passed++;
  }
});
console.log(`\n${passed} of ${families.length} families pass`);
if (passed < families.length) process.exitCode = 1;

async function checkFamily(family: SchemaCase) {
  const scratch = await fs.mkdtemp(path.join(os.tmpdir(), "xsdc-real-"));
  try {
    const [own, byDefault] = await Promise.all([
      generate(family, ["--xsd-version", family.xsdVersion], path.join(scratch, "own")),
      generate(family, [], path.join(scratch, "default")),
    ]);
    const loaded = observeCase(family, await load(await compile(compileOptions(family))));
    const values = { "values.ts": declareValues(family, loaded) };

    const observed = await run(family, { ...own, ...values }, path.join(scratch, "own-js"));
    const faults = [
      ...documentFaults(family, observed),
      ...disagreements(family, observed, loaded),
    ];
    if (isDeepStrictEqual(byDefault, own)) return faults;
    const other = await run(family, { ...byDefault, ...values }, path.join(scratch, "default-js"));
    return [...faults, ...documentFaults(family, other).map((fault) => `by default, ${fault}`)];
  } catch (error) {
    return [(error as Error).message];
  } finally {
    await fs.rm(scratch, { recursive: true });
  }
}

async function generate({ folder, schemas, catalog }: SchemaCase, flags: string[], out: string) {
  const catalogFlags = catalog ? ["--catalog", catalog] : [];
  const args = ["generate", ...schemas, "--out", out, ...catalogFlags, ...flags];
  outputOf(await runCli(args, { cwd: folder }));
  return readFolder(out);
}

async function run(family: SchemaCase, files: Record<string, string>, cwd: string) {
  const { faults, output } = compiler.compile(files);
  if (faults.length > 0) throw new Error(faults.join("\n"));
  await writeFolder(cwd, { ...output, "package.json": JSON.stringify({ type: "module" }) });
  for (const script of ["print-results.js", "observe.js"]) {
    await fs.copyFile(new URL(script, import.meta.url), path.join(cwd, script));
  }
  const printed = outputOf(await runNode(["print-results.js", ...documentFiles(family)], { cwd }));
  return deserialize(Buffer.from(printed, "base64")) as Observation[];
}

function documentFaults({ documents }: SchemaCase, observations: Observation[]) {
  return documents.flatMap((document, index) => {
    const { result, refusal } = observations[index]!;
    const refused = document.valid && refusal ? `refused: ${JSON.stringify(refusal)}` : undefined;
    const fault = documentFault(document, result) ?? refused;
    return fault ? [`${document.path}: ${fault}`, ...describeErrors(result)].join("\n  ") : [];
  });
}
