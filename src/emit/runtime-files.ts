import { existsSync } from "node:fs";
import { readdir, readFile } from "node:fs/promises";
import { posix } from "node:path";
import { type ImportExtension, withExtension } from "./imports.js";

// The templates ship as source, at the top of the package: two or three folders up from a
// source file or a bundle.
const TEMPLATES = ["../../templates/", "../../../templates/"]
  .map((path) => new URL(path, import.meta.url))
  .find((folder) => existsSync(new URL("index.ts", folder)));

/** Prettier keeps every import and re-export of the templates in this form. */
const FROM_CLAUSE = /^(import|export)\s([^;"]*?)from "(\.[^"]*)\.js";$/gm;

export interface RuntimeFile {
  /** Under `templates/`. */
  readonly path: string;
  readonly text: string;
}

async function readTemplate(path: string): Promise<RuntimeFile> {
  // A checkout on Windows may have other line ends; the output must not.
  return {
    path,
    text: (await readFile(new URL(path, TEMPLATES), "utf8")).replaceAll("\r\n", "\n"),
  };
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

/** The header turns ESLint off, and it would report a further directive as unused. */
const LINT_DIRECTIVE = /^ *\/\/ eslint-disable-next-line .*\n/gm;

function adapt({ path, text }: RuntimeFile, extension: ImportExtension): RuntimeFile {
  const adapted = text
    .replace(LINT_DIRECTIVE, "")
    .replace(
      FROM_CLAUSE,
      (_, keyword: string, clause: string, stem: string) =>
        `${keyword} ${clause}from "${withExtension(`${stem}.ts`, extension)}";`,
    );
  return { path, text: adapted };
}

/** The given templates and all that they import, sorted by path. */
export async function collectRuntime(
  entries: Iterable<string>,
  extension: ImportExtension,
): Promise<RuntimeFile[]> {
  const paths = new Set(entries);
  const files: RuntimeFile[] = [];
  for (const path of paths) {
    const file = await readTemplate(path);
    files.push(adapt(file, extension));
    for (const dependency of dependencies(file)) paths.add(dependency.path);
  }
  return files.sort((a, b) => (a.path < b.path ? -1 : 1));
}

/** Never joined, so that a module holds only the XPath functions that its schema calls. */
const KEPT_APART = "xpath/";

/** The file that holds a template where each folder is one module. */
export function joinedFile(template: string): string {
  return template.startsWith(KEPT_APART) ? template : `${template.split("/")[0]!}.ts`;
}

/** The templates that a joined file holds, sorted by path. */
export async function templatesOf(joined: string): Promise<RuntimeFile[]> {
  if (joined.startsWith(KEPT_APART)) return [adapt(await readTemplate(joined), "js")];
  const folder = posix.basename(joined, ".ts");
  const names = await readdir(new URL(folder, TEMPLATES), { recursive: true });
  const paths = names
    .map((name) => posix.join(folder, name.replaceAll("\\", "/")))
    .filter((path) => path.endsWith(".ts") && !path.endsWith("/index.ts"));
  const files = await Promise.all(paths.sort().map(readTemplate));
  return files.map((file) => adapt(file, "js"));
}
