import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { XmlDocument, XmlValidateError, XsdValidator } from "libxml2-wasm";
import { xmlRegisterFsInputProviders } from "libxml2-wasm/lib/nodejs.mjs";
import { compileGeneratedModule } from "../test/support/generated-module.js";
import { outputOf, runCli } from "../test/support/project.js";
import type { Document, Workload } from "./workloads.js";

/** Validates the documents, and says whether all are valid and how much CPU time that took. */
export type Run = (documents: Document[]) => { valid: boolean; seconds: number };

export interface Contender {
  name: string;
  /** Compiles the schema, outside the timing. `scratch` is an empty folder. */
  prepare(workload: Workload, scratch: string): Promise<Run>;
}

/** What a user ships: the output of a built checkout's command line, compiled by tsc. */
export function xsdc(name: string, checkout: string): Contender {
  return {
    name,
    async prepare({ schema }, scratch) {
      const out = path.join(scratch, "generated");
      outputOf(await runCli(["generate", schema, "--out", out], { checkout }));
      const index = await compileGeneratedModule(out, path.join(scratch, "compiled"));
      const { validate } = await import(pathToFileURL(index).href);
      return inProcess((bytes) => validate(bytes).valid);
    },
  };
}

export const libxml2Wasm: Contender = {
  name: "libxml2-wasm",
  async prepare({ schema }) {
    xmlRegisterFsInputProviders();
    const source = XmlDocument.fromBuffer(fs.readFileSync(schema), { url: schema });
    const validator = XsdValidator.fromDoc(source);
    return inProcess((bytes) => {
      const document = XmlDocument.fromBuffer(bytes);
      try {
        validator.validate(document);
        return true;
      } catch (error) {
        if (error instanceof XmlValidateError) return false;
        throw error;
      } finally {
        document.dispose();
      }
    });
  },
};

export const xmllint: Contender = {
  name: "xmllint --sax",
  async prepare({ schema }, scratch) {
    const tiny = path.join(scratch, "tiny.xml");
    fs.writeFileSync(tiny, "<tiny/>");
    return (documents) => {
      const files = documents.map(({ file }) => file);
      const { valid, seconds } = runXmllint(schema, files);
      // A run on next to nothing costs what starting and compiling the schema do.
      return { valid, seconds: seconds - runXmllint(schema, [tiny]).seconds };
    };
  },
};

function runXmllint(schema: string, files: string[]) {
  // Node cannot tell a child's CPU time, but bash can.
  const script = `TIMEFORMAT="%3U %3S"; time xmllint --nonet --noout --sax --schema "$@"`;
  const { status, stderr } = spawnSync("bash", ["-c", script, "bash", schema, ...files], {
    encoding: "utf8",
    env: { ...process.env, LC_ALL: "C" },
  });
  const validationError = 3;
  if (status !== 0 && status !== validationError) {
    throw new Error(`xmllint, from Debian's libxml2-utils, failed:\n${stderr}`);
  }
  const [user, system] = stderr.trimEnd().split("\n").at(-1)!.split(" ").map(Number);
  return { valid: status === 0, seconds: user! + system! };
}

function inProcess(isValid: (bytes: Uint8Array) => boolean): Run {
  return (documents) => {
    const start = process.cpuUsage();
    const valid = documents.every(({ bytes }) => isValid(bytes));
    const { user, system } = process.cpuUsage(start);
    return { valid, seconds: (user + system) / 1e6 };
  };
}
