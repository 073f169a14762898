import { createHash } from "node:crypto";
import { posix } from "node:path";
import ts from "typescript";
import { STRICT_OPTIONS } from "../support/generated-module.js";

const ROOT = "/module/";
const { options } = ts.convertCompilerOptionsFromJson(STRICT_OPTIONS, ROOT);

interface Parsed {
  source: ts.SourceFile;
  digest: string;
  imports: string[];
}

/**
 * Compiles modules with strict TypeScript, each as a program of its own that sees no other file.
 * What the compiler says of a file depends only on that file and on what it imports, at any depth.
 * So where all of that is the same as in an earlier module, the earlier outcome serves.
 */
export class ModuleCompiler {
  private readonly libraries = ts.createCompilerHost(options);
  /** The latest file of each name. */
  private readonly parsed = new Map<string, Parsed>();
  private readonly outcomes = new Map<string, { faults: string[]; javaScript: string }>();

  /** Takes and gives texts by relative path. */
  compile(files: Record<string, string>) {
    const texts = new Map(Object.entries(files).map(([name, text]) => [ROOT + name, text]));
    const host = this.hostOf(texts);
    const program = ts.createProgram([...texts.keys()], options, host);
    const describe = (diagnostics: readonly ts.Diagnostic[]) =>
      diagnostics.map((diagnostic) => ts.formatDiagnostic(diagnostic, host).trimEnd());

    const faults = describe([
      ...program.getOptionsDiagnostics(),
      ...program.getGlobalDiagnostics(),
    ]);
    const output: Record<string, string> = {};
    for (const name of texts.keys()) {
      const key = this.fingerprint(name, texts);
      let outcome = this.outcomes.get(key);
      if (!outcome) {
        const source = program.getSourceFile(name)!;
        const found = [
          ...program.getSyntacticDiagnostics(source),
          ...program.getSemanticDiagnostics(source),
        ];
        let javaScript = "";
        program.emit(source, (_, text) => (javaScript = text));
        this.outcomes.set(key, (outcome = { faults: describe(found), javaScript }));
      }
      faults.push(...outcome.faults);
      output[name.slice(ROOT.length).replace(/\.ts$/, ".js")] = outcome.javaScript;
    }
    return { faults, output };
  }

  private hostOf(texts: ReadonlyMap<string, string>): ts.CompilerHost {
    const libraryFolder = this.libraries.getDefaultLibLocation!();
    return {
      ...this.libraries,
      getCurrentDirectory: () => ROOT,
      directoryExists: (folder) => `${folder}/`.startsWith(ROOT),
      fileExists: (name) => texts.has(name),
      getSourceFile: (name) => {
        if (!name.startsWith(libraryFolder)) return this.parse(name, texts.get(name)!).source;
        return (this.parsed.get(name) ?? this.parse(name, this.libraries.readFile(name)!)).source;
      },
    };
  }

  private parse(name: string, text: string) {
    let parsed = this.parsed.get(name);
    if (parsed?.source.text === text) return parsed;
    parsed = {
      source: ts.createSourceFile(name, text, options.target!),
      digest: createHash("sha256").update(`${name} ${text}`).digest("base64"),
      imports: ts
        .preProcessFile(text)
        .importedFiles.map(({ fileName }) =>
          posix.join(name, "..", fileName.replace(/\.js$/, ".ts")),
        ),
    };
    this.parsed.set(name, parsed);
    return parsed;
  }

  private fingerprint(name: string, texts: ReadonlyMap<string, string>) {
    const hash = createHash("sha256");
    const reached = new Set([name]);
    for (const file of reached) {
      const parsed = texts.has(file) ? this.parse(file, texts.get(file)!) : undefined;
      hash.update(parsed?.digest ?? "absent");
      for (const imported of parsed?.imports ?? []) reached.add(imported);
    }
    return hash.digest("base64");
  }
}
