import fs from "node:fs";
import path from "node:path";
import { outputOf, projectRoot, runCli } from "./project.js";

const examplesFolder = path.join(projectRoot, "generated-examples");

export const examples = fs
  .readdirSync(examplesFolder, { withFileTypes: true })
  .filter((entry) => fs.existsSync(path.join(examplesFolder, entry.name, `${entry.name}.xsd`)))
  .map(({ name }) => ({ name, folder: path.join(examplesFolder, name) }));

export async function generateExample({ name, folder }: (typeof examples)[number], out: string) {
  const args = ["generate", `${name}.xsd`, "--root", name, "--out", out];
  return outputOf(await runCli(args, { cwd: folder }));
}
