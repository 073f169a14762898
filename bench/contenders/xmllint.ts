import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { scratchFolder } from "../fresh-process.js";
import { type Contender, wrongVerdict } from "./contender.js";
import { peerSchema } from "./peer-schema.js";

/** For a workload of one large document. */
export const xmllint: Contender = async (workload) => {
  const { entry } = peerSchema(workload);
  const { valid, faulty } = workload.documents();
  if (runXmllint(entry, faulty[0]!.file).accepted) throw wrongVerdict(faulty[0]!, true);
  const tiny = path.join(scratchFolder("xmllint"), "tiny.xml");
  fs.writeFileSync(tiny, "<tiny/>");
  return () => {
    const { accepted, seconds } = runXmllint(entry, valid[0]!.file);
    if (!accepted) throw wrongVerdict(valid[0]!, false);
    // A run on next to nothing costs what starting and compiling the schema do.
    return seconds - runXmllint(entry, tiny).seconds;
  };
};

function runXmllint(schema: string, file: string) {
  // Node cannot tell a child's CPU time, but bash can.
  const script = `TIMEFORMAT="%3U %3S"; time xmllint --nonet --noout --sax --schema "$@"`;
  const { status, stderr } = spawnSync("bash", ["-c", script, "bash", schema, file], {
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
