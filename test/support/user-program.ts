import fs from "node:fs";
import path from "node:path";
import { buildSync } from "esbuild";
import ts from "typescript";
import type { GeneratedFile } from "../../src/index.js";
import { temporaryFolder } from "./temporary-folder.js";

/** For programs: `same<A, B>(true)` compiles only if each type is assignable to the other, and not `any`. */
export const SAME = `
  function same<A, B>(_: 0 extends 1 & A ? false : [A, B] extends [B, A] ? true : false) {}`;

/** Shared, so that the standard library is parsed once. */
const registry = ts.createDocumentRegistry(true);

/** A user's `main.ts` beside a generated module, which it imports as "./index.js". */
export function userProgram(
  files: GeneratedFile[],
  source: string,
  extra: ts.CompilerOptions = {},
) {
  const folder = temporaryFolder(Object.fromEntries(files.map((file) => [file.path, file.text])));
  const main = path.join(folder, "main.ts");
  fs.writeFileSync(main, source);
  const options = {
    strict: true,
    exactOptionalPropertyTypes: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ES2022,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    types: [],
    skipLibCheck: true,
    paths: { "*": [path.join(import.meta.dirname, "../../node_modules/*")] },
    ...extra,
  };
  const service = ts.createLanguageService(
    {
      ...ts.sys,
      useCaseSensitiveFileNames: () => true,
      getCompilationSettings: () => options,
      getDefaultLibFileName: ts.getDefaultLibFilePath,
      getScriptFileNames: () => [main],
      getScriptVersion: () => "1",
      getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(ts.sys.readFile(file) ?? ""),
    },
    registry,
  );
  const bundle = () =>
    buildSync({ entryPoints: [main], bundle: true, format: "esm", write: false, metafile: true });

  return {
    bundle,
    /** What the compiler finds in the program and in the module. */
    faults: () =>
      ts.getPreEmitDiagnostics(service.getProgram()!).map(({ file, start = 0, messageText }) => {
        const line = file?.text.split("\n")[file.getLineAndCharacterOfPosition(start).line];
        return `${line?.trim()}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
      }),
    /** What an editor offers at the end of the first occurrence of `text`. */
    completions: (text: string) =>
      service
        .getCompletionsAtPosition(main, source.indexOf(text) + text.length, {})
        ?.entries.map(({ name }) => name)
        .sort(),
    /** The program's exports. */
    run: () =>
      import(
        `data:text/javascript,${encodeURIComponent(bundle().outputFiles[0]!.text)}`
      ) as Promise<Record<string, unknown>>,
  };
}
