import { existsSync } from "node:fs";
import { readdir, readFile } from "node:fs/promises";
import { posix } from "node:path";
import { type ImportExtension, withExtension } from "./imports.js";
import { styleOf } from "./prettier-settings.js";

// The templates ship as source, at the top of the package: two or three folders up from a
// source file or a bundle.
const TEMPLATES = ["../../templates/", "../../../templates/"]
  .map((path) => new URL(path, import.meta.url))
  .find((folder) => existsSync(new URL("index.ts", folder)));

/** Prettier keeps every import and re-export of the runtime in this form. */
const FROM_CLAUSE = /^(import|export)\s([^;"]*?)from "(\.[^"]*)\.js";$/gm;

/** The header turns ESLint off, and it would report a further directive as unused. */
const LINT_DIRECTIVE = /^ *\/\/ eslint-disable-next-line .*\n/gm;

/** It is in prettier's default style, and its imports end in `.js`. */
export interface RuntimeFile {
  /** In the runtime's folder. */
  readonly path: string;
  readonly text: string;
}

/** Gives the files that a module of the runtime consists of. It is named by a path in `.ts`. */
export type RuntimeReader = (module: string) => Promise<readonly RuntimeFile[]>;

/** The place of a file of the package, by its path from the top. */
export function packageFile(path: string): URL {
  return new URL(`../${path}`, TEMPLATES);
}

async function readTemplate(path: string): Promise<RuntimeFile> {
  // A checkout on Windows may have other line ends; the output must not.
  const text = (await readFile(new URL(path, TEMPLATES), "utf8")).replaceAll("\r\n", "\n");
  return { path, text: text.replace(LINT_DIRECTIVE, "") };
}

/** All of them, the index files too, sorted by path. */
export async function readTemplates(): Promise<RuntimeFile[]> {
  const names = await readdir(TEMPLATES!, { recursive: true });
  const paths = names.filter((name) => name.endsWith(".ts")).map((n) => n.replaceAll("\\", "/"));
  const files: RuntimeFile[] = [];
  for (const path of paths.sort()) files.push(await readTemplate(path));
  return files;
}

function dependencies({ path, text }: RuntimeFile): { clause: string; path: string }[] {
  return [...text.matchAll(FROM_CLAUSE)].map(([, , clause, specifier]) => ({
    clause: clause!,
    path: posix.join(posix.dirname(path), `${specifier}.ts`),
  }));
}

/** The file that holds each symbol of the runtime, as the index files have it. */
export async function locateSymbols(): Promise<Map<string, string>> {
  const files = new Map<string, string>();
  for (const folder of dependencies(await readTemplate("index.ts"))) {
    for (const { clause, path } of dependencies(await readTemplate(folder.path))) {
      for (const [name] of clause.replace(/\btype\b/g, "").matchAll(/\w+/g)) files.set(name, path);
    }
  }
  return files;
}

function withImportExtension(text: string, extension: ImportExtension): string {
  const { printWidth } = styleOf({});
  return text.replace(FROM_CLAUSE, (_, keyword: string, clause: string, stem: string) => {
    const statement = `${keyword} ${clause}from "${withExtension(`${stem}.ts`, extension)}";`;
    // Without its extension it may fit on one line, and prettier would then put it there.
    const line = statement.replace(",\n}", " }").replace(/\n */g, " ");
    return line.length <= printWidth ? line : statement;
  });
}

/** The files of the given modules and of all that they import, sorted by path. */
export async function collectRuntime(
  entries: Iterable<string>,
  extension: ImportExtension = "js",
  read: RuntimeReader = async (path) => [await readTemplate(path)],
): Promise<RuntimeFile[]> {
  const modules = new Set(entries);
  const files: RuntimeFile[] = [];
  for (const module of modules) {
    for (const file of await read(module)) {
      const text = extension === "js" ? file.text : withImportExtension(file.text, extension);
      files.push({ path: file.path, text });
      for (const dependency of dependencies(file)) modules.add(dependency.path);
    }
  }
  return files.sort((a, b) => (a.path < b.path ? -1 : 1));
}
