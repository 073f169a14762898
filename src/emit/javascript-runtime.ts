// The runtime of JavaScript output. Its text never depends on the schema, so the build makes it.
// Such output often runs without a bundler, and Node takes longer to find and link a small module
// than to compile it. So there the templates are joined into a few large modules.
import { readFile } from "node:fs/promises";
import { packageFile, type RuntimeFile, type RuntimeReader } from "./runtime-files.js";

export const BUILT_RUNTIME = "dist/javascript-runtime.json";

/** A `digest` is of all that went into the text, so that a build can tell what to keep. */
export interface BuiltRuntime {
  readonly digest: string;
  /** By the path that `joinedFile` gives: the JavaScript, if there is any, and the declarations. */
  readonly modules: Readonly<Record<string, { digest: string; files: readonly RuntimeFile[] }>>;
}

/** Only XPath needs these. Each is a module, so that a schema gets only the functions that it calls. */
const KEPT_APART = /^(xpath\/|patterns\/((class-)?parser|cursor|pike-machine|search-|unicode))/;

/** Only some schemas need these. Every `index.js` imports the other folders, which make the core. */
const OPTIONAL_FOLDERS = ["assertions", "identity", "patterns"];

/** The module that holds a template. */
export function joinedFile(template: string): string {
  if (KEPT_APART.test(template)) return template;
  const folder = template.split("/")[0]!;
  return OPTIONAL_FOLDERS.includes(folder) ? `${folder}.ts` : "core.ts";
}

export async function openJavaScriptRuntime(): Promise<RuntimeReader> {
  const text = await readFile(packageFile(BUILT_RUNTIME), "utf8");
  const { modules } = JSON.parse(text) as BuiltRuntime;
  return (module) => Promise.resolve(modules[module]!.files);
}
