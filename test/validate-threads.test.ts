import path from "node:path";
import { expect, test } from "vitest";
import { projectRoot, runNode } from "./support/project.js";
import { schemaDocument } from "./support/schemas.js";
import { temporaryFolder } from "./support/temporary-folder.js";

/** Sets the number of cores, makes files seem large, and notes each worker that starts. */
const MACHINE = `
  const os = require("node:os");
  os.availableParallelism = () => Number(process.env.CORES);
  const fs = require("node:fs");
  const { statSync } = fs;
  fs.statSync = (file, ...rest) =>
    /\\d\\.xml$/.test(file) ? Object.assign(statSync(file), { size: 1e6 }) : statSync(file, ...rest);
  process.on("worker", () => process.stderr.write("<worker>"));`;

const document = (schema: string, content: string) =>
  `<n xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="${schema}">${content}</n>`;

test("many files are spread over the cores, and the output stays the same", async () => {
  const files: Record<string, string> = {
    "machine.cjs": MACHINE,
    "int.xsd": schemaDocument('<xs:element name="n" type="xs:int"/>'),
    "date.xsd": schemaDocument('<xs:element name="n" type="xs:date"/>'),
    "broken.xsd": schemaDocument('<xs:element name="n" type="nowhere"/>'),
  };
  for (let index = 1000; index < 1100; index++) {
    const schema = index % 4 === 0 ? "broken.xsd" : index % 10 === 5 ? "date.xsd" : "int.xsd";
    files[`${index}.xml`] = document(schema, "1");
  }
  const cwd = temporaryFolder(files);
  const main = path.join(projectRoot, "dist/src/cli/main.js");
  const validate = (cores: number, operand: string) =>
    runNode(["--require", "./machine.cjs", main, "validate", operand, "gone.xml", "--coverage"], {
      cwd,
      env: { ...process.env, CORES: String(cores) },
    });
  const [single, spread, few] = await Promise.all([
    validate(1, "."),
    validate(2, "."),
    validate(2, "100?.xml"),
  ]);

  expect(single.stderr + few.stderr).not.toContain("<worker>");
  expect(spread.stderr).toContain("<worker>");
  expect({ ...spread, stderr: spread.stderr.replace("<worker>", "") }).toEqual(single);
  const output = spread.stdout + spread.stderr;
  expect(output.match(/src-resolve/g)).toHaveLength(1);
  expect(output.match(/cvc-datatype-valid/g)).toHaveLength(10);
});
