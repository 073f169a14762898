import { stringLiteral } from "./code.js";

export type ImportExtension = "js" | "ts" | "none";

/** How an import names a TypeScript file. */
export function withExtension(file: string, extension: ImportExtension): string {
  return file.replace(/\.ts$/, extension === "none" ? "" : `.${extension}`);
}

/** Writes the imports of the module's files, and remembers which of the runtime's they need. */
export class RuntimeImports {
  readonly files: Set<string> = new Set();
  private readonly symbolFiles: ReadonlyMap<string, string>;
  private readonly fileOf: (template: string) => string;
  private readonly folder: string;
  private readonly extension: ImportExtension;

  /**
   * `folder` holds the runtime. It is normalized, and relative to the generated files. `fileOf`
   * gives the file in it that holds a template.
   */
  constructor(
    symbolFiles: ReadonlyMap<string, string>,
    fileOf: (template: string) => string,
    folder: string,
    extension: ImportExtension,
  ) {
    this.extension = extension;
    this.symbolFiles = symbolFiles;
    this.fileOf = fileOf;
    this.folder = /^\.\.(\/|$)/.test(folder) ? folder : `./${folder}`;
  }

  /** The string literal by which a generated file names another. */
  sibling(file: string): string {
    return stringLiteral(`./${withExtension(file, this.extension)}`);
  }

  /** How a generated file names a template. */
  specifier(template: string): string {
    const file = this.fileOf(template);
    this.files.add(file);
    return `${this.folder}/${withExtension(file, this.extension)}`;
  }

  /** One statement for each file. A binding is `name` or `name as alias`. */
  statements(
    keyword: "import" | "import type" | "export" | "export type",
    bindings: Iterable<string>,
  ): string {
    const byFile = new Map<string, string[]>();
    for (const binding of [...new Set(bindings)].sort()) {
      const template = this.symbolFiles.get(binding.split(" ")[0]!);
      if (template === undefined) throw new Error(`the runtime does not export ${binding}`);
      const from = this.specifier(template);
      byFile.set(from, [...(byFile.get(from) ?? []), binding]);
    }
    return [...byFile.keys()]
      .sort()
      .map(
        (from) => `${keyword} { ${byFile.get(from)!.join(", ")} } from ${stringLiteral(from)};\n`,
      )
      .join("");
  }
}
