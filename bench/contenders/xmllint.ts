import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import type { Contender, Run } from "../contender.js";

export const xmllint: Contender = {
  name: "xmllint --sax",
  async prepare({ schema }, scratch) {
    const tiny = path.join(scratch, "tiny.xml");
    fs.writeFileSync(tiny, "<tiny/>");
    const run: Run = (documents) => {
      const files = documents.map(({ file }) => file);
      const { accepted, seconds } = runXmllint(schema, files);
      // A run on next to nothing costs what starting and compiling the schema do.
      return { accepted, seconds: seconds - runXmllint(schema, [tiny]).seconds };
    };
    return { validate: { validates: true, run } };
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
  return { accepted: status === 0, seconds: user! + system! };
}
