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
  private readonly folder: string;
  private readonly extension: ImportExtension;

  /** `folder` holds the runtime. It is normalized, and relative to the generated files. */
  constructor(
    symbolFiles: ReadonlyMap<string, string>,
    folder: string,
    extension: ImportExtension,
  ) {
    this.extension = extension;
    this.symbolFiles = symbolFiles;
    this.folder = /^\.\.(\/|$)/.test(folder) ? folder : `./${folder}`;
  }

  /** The string literal by which a generated file names another. */
  sibling(file: string): string {
    return stringLiteral(`./${withExtension(file, this.extension)}`);
  }

  /** How a generated file names a template. */
  specifier(file: string): string {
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
