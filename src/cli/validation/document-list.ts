import fs from "node:fs";
import path from "node:path";
import { isSystemError, UsageError } from "../failures.js";
import { STANDARD_INPUT } from "./document-input.js";

/** The files that the operands mean, each once: in the operands' order, and sorted within one. */
export async function listDocuments(operands: readonly string[]): Promise<string[]> {
  if (operands.indexOf(STANDARD_INPUT) !== operands.lastIndexOf(STANDARD_INPUT))
    throw new UsageError(`standard input, "${STANDARD_INPUT}", can be read only once`);
  const documents = new Map<string, string>();
  for (const operand of operands) {
    for (const file of await expand(operand)) {
      const key = file === STANDARD_INPUT ? file : path.resolve(file);
      if (!documents.has(key)) documents.set(key, file);
    }
  }
  return [...documents.values()];
}

async function expand(operand: string): Promise<string[]> {
  if (operand === STANDARD_INPUT) return [operand];
  if (fs.existsSync(operand)) {
    if (!fs.statSync(operand).isDirectory()) return [operand];
    const names = await match("**/*.[xX][mM][lL]", operand);
    if (names.length === 0) throw new UsageError(`the folder "${operand}" holds no .xml file`);
    return names.map((name) => fileOperand(path.join(operand, name)));
  }
  // A plain name is reported as unreadable, in its turn.
  if (!/[*?[{(]/.test(operand)) return [operand];
  const files = await match(operand.replaceAll(path.sep, "/"), ".");
  if (files.length === 0) throw new UsageError(`no file matches "${operand}"`);
  return files.map((file) => fileOperand(path.normalize(file)));
}

function fileOperand(file: string): string {
  return file === STANDARD_INPUT ? `.${path.sep}${file}` : file;
}

async function match(pattern: string, folder: string): Promise<string[]> {
  const { globSync } = await import("tinyglobby");
  // tinyglobby passes over a folder that it cannot read, whose documents would then seem valid.
  const failures: Error[] = [];
  const readdirSync = (...values: Parameters<typeof fs.readdirSync>): unknown => {
    try {
      return fs.readdirSync(...values);
    } catch (error) {
      if (isSystemError(error) && !["ENOENT", "ENOTDIR"].includes(error.code ?? ""))
        failures.push(error);
      throw error;
    }
  };
  const files = globSync(pattern, {
    cwd: path.resolve(folder),
    absolute: path.isAbsolute(pattern),
    expandDirectories: false,
    ignore: pattern.includes("node_modules") ? [] : ["**/node_modules/**"],
    fs: { readdirSync: readdirSync as typeof fs.readdirSync },
  });
  if (failures[0]) throw failures[0];
  return files.sort();
}
