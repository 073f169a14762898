import { stringLiteral } from "./code.js";

/** Writes the imports from the runtime, and remembers which of its files they need. */
export class RuntimeImports {
  readonly files: Set<string> = new Set();
  private readonly symbolFiles: ReadonlyMap<string, string>;
  private readonly folder: string;

  /** `folder` holds the runtime. It is normalized, and relative to the generated files. */
  constructor(symbolFiles: ReadonlyMap<string, string>, folder: string) {
    this.symbolFiles = symbolFiles;
    this.folder = /^\.\.(\/|$)/.test(folder) ? folder : `./${folder}`;
  }

  /** How a generated file names a template. */
  specifier(file: string): string {
    this.files.add(file);
    return `${this.folder}/${file.replace(/\.ts$/, ".js")}`;
  }

  /** One statement for each file. A binding is `name` or `name as alias`. */
  statements(
    keyword: "import" | "import type" | "export" | "export type",
    bindings: Iterable<string>,
  ): string {
    const byFile = new Map<string, string[]>();
    for (const binding of [...new Set(bindings)].sort()) {
      const file = this.symbolFiles.get(binding.split(" ")[0]!);
      if (file === undefined) throw new Error(`the runtime does not export ${binding}`);
      byFile.set(file, [...(byFile.get(file) ?? []), binding]);
    }
    return [...byFile.keys()]
      .sort()
      .map(
        (file) =>
          `${keyword} { ${byFile.get(file)!.join(", ")} } from ${stringLiteral(this.specifier(file))};\n`,
      )
      .join("");
  }
}
