import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { STRICT_OPTIONS } from "../../test/support/generated-module.js";
import { outputOf, runNode } from "../../test/support/project.js";
import { buildJdkPeer, jdkCompiler } from "../contenders/jdk.js";
import { elapsedSeconds, takeTurns } from "../measure.js";
import { ifAble, needCommand, needWorkloads, type Row } from "./row.js";

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");

async function runProgram(name: string, ...args: string[]) {
  const program = fileURLToPath(new URL(`../programs/${name}`, import.meta.url));
  return outputOf(await runNode([program, ...args]));
}

export const firstVerdictRow: Row = {
  name: "first-verdict",
  title: "New process to first verdict, UBL invoice",
  peer: "libxml2-wasm",
  figure: "times as much",
  target: { each: 0.25 },
  async *measure({ invoice, modules, rounds = 9 }) {
    for (const workload of needWorkloads(invoice)) {
      const { valid } = workload.documents();
      const { file } = valid.find(({ file }) => file.endsWith("2.1-Example.xml")) ?? valid[0]!;
      const using = (validator: string) => async () =>
        Number(await runProgram("first-verdict.js", file, validator));
      const peer = using(workload.source.schemas[0]!);
      const forms = {
        "`--target js`": await modules.javaScriptUrl(workload),
        "TypeScript, bundled": await modules.bundleUrl(workload),
        "TypeScript, file by file": await modules.url(workload),
      };
      for (const [subject, url] of Object.entries(forms))
        yield { subject, unit: "ms", ...(await takeTurns(rounds, using(url), peer)) };
    }
  },
};

export const compileRow: Row = {
  name: "compile",
  title: "`compile` plus `load` in a new process, real families",
  peer: "JDK",
  figure: "times as much",
  target: { each: 1 },
  async *measure({ families, rounds = 3 }) {
    needWorkloads(families);
    needCommand("java");
    needCommand("javac");
    const classes = await buildJdkPeer();
    for (const family of families) {
      const options = JSON.stringify(family.source);
      const own = () => elapsedSeconds(() => runProgram("compile-and-load.js", options));
      const { peer: both, note } = await ifAble(async () => {
        const compileInJava = jdkCompiler(classes, family);
        return takeTurns(rounds, own, () => elapsedSeconds(compileInJava));
      });
      yield { subject: family.name, unit: "ms", note, ...(both ?? (await takeTurns(rounds, own))) };
    }
  },
};

export const generateRow: Row = {
  name: "generate",
  title: "`xsdc generate`, real families",
  peer: "`tsc --noEmit`",
  figure: "times as much",
  target: { each: 2 },
  async *measure({ families, modules, rounds = 1 }) {
    for (const family of needWorkloads(families)) {
      const own = () => elapsedSeconds(() => modules.generate(family));
      const peer = async () => {
        const project = path.dirname(await modules.source(family));
        const settings = { compilerOptions: STRICT_OPTIONS, include: ["source"] };
        fs.writeFileSync(path.join(project, "tsconfig.json"), JSON.stringify(settings));
        return elapsedSeconds(async () =>
          outputOf(await runNode([tsc, "--noEmit", "--project", project])),
        );
      };
      yield { subject: family.name, unit: "ms", ...(await takeTurns(rounds, own, peer)) };
    }
  },
};
