import path from "node:path";
import { describe, expect, test } from "vitest";
import { examples, generateExample } from "./support/examples.js";
import { readFolder } from "./support/generated-module.js";
import { runNode } from "./support/project.js";
import { temporaryFolder } from "./support/temporary-folder.js";

/** The lines of the faults in each example's invalid document. */
const faultyLines: Record<string, number[]> = {
  article: [6, 10, 11],
  invoice: [4, 30, 32],
  shipment: [3, 7, 14],
};

describe.each(examples)("the $name example", (example) => {
  const committed = path.join(example.folder, "generated");

  test("has the output that `npm run generate:examples` writes", async () => {
    const out = path.join(temporaryFolder(), "generated");
    await generateExample(example, out);
    expect(await readFolder(committed)).toEqual(await readFolder(out));
  });

  test("has a program that accepts one document and finds the faults of the other", async () => {
    const run = (document: string) =>
      runNode(["--import", "tsx", "main.ts", document], { cwd: example.folder });
    expect(await run("documents/valid.xml")).toMatchObject({ status: 0, stderr: "" });

    const { status, stdout } = await run("documents/invalid.xml");
    expect(status).toBe(1);
    expect(stdout.match(/^\d+/gm)?.map(Number)).toEqual(faultyLines[example.name]);
  });
});
