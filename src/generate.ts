import { posix, win32 } from "node:path";
import { emitEnumerationsFile } from "./emit/enumerations-file.js";
import type { SourceFile } from "./emit/format.js";
import { type ImportExtension, RuntimeImports } from "./emit/imports.js";
import { emitIndexFile } from "./emit/index-file.js";
import { joinedFile, openJavaScriptRuntime } from "./emit/javascript-runtime.js";
import {
  finishFile,
  finishRuntimeFile,
  type GeneratedFile,
  type OutputForm,
} from "./emit/output-files.js";
import { emitPathsFile } from "./emit/paths-file.js";
import {
  type PrettierSettings,
  type PrettierSettingsByFile,
  styleOf,
} from "./emit/prettier-settings.js";
import { collectRuntime, locateSymbols } from "./emit/runtime-files.js";
import { emitTablesFile } from "./emit/tables-file.js";
import { emitTables } from "./emit/tables.js";
import { emitTypeNames } from "./emit/type-names.js";
import { emitTypes } from "./emit/types/emit-types.js";
import { findEnumerations } from "./emit/types/enumerations.js";
import { TypesFile } from "./emit/types/types-file.js";
import { OptionError } from "./model/option-error.js";
import type { Schema } from "./model/schema.js";
import { type ModuleOptions, selectComponents } from "./module-options.js";
import { withinStack } from "./stack-limit.js";

export interface GenerateOptions extends ModuleOptions {
  /** The runtime's folder, relative to the output folder. Modules may share one. The default is "runtime". */
  readonly runtime?: string | undefined;
  /** "js" gives JavaScript with declarations. The default is "ts". */
  readonly target?: "ts" | "js" | undefined;
  /** How the module's imports of its own files end. The default is "js". */
  readonly importExtension?: ImportExtension | undefined;
  /** For all files, or for each, as from `resolvePrettierSettings`. The default is prettier's. */
  readonly prettier?: PrettierSettings | PrettierSettingsByFile | undefined;
}

export type { GeneratedFile };

/** The files of a standalone module for the schema. It writes nothing. */
export async function generate(
  schema: Schema,
  options: GenerateOptions = {},
): Promise<GeneratedFile[]> {
  return withinStack(
    () => schema.documents[0]?.uri,
    () => generateFiles(schema, options),
  );
}

async function generateFiles(schema: Schema, options: GenerateOptions): Promise<GeneratedFile[]> {
  const { target = "ts", importExtension = "js", prettier = {} } = options;
  const runtime = posix
    .join(options.runtime?.replaceAll("\\", "/") ?? "runtime", ".")
    .replace(/(?<=.)\/$/, "");
  checkOutputOptions(target, importExtension, runtime);
  const form: OutputForm = {
    target,
    styleOf: async (path) =>
      styleOf(typeof prettier === "function" ? await prettier(path) : prettier),
  };

  const [fileOf, read] =
    target === "js"
      ? [joinedFile, await openJavaScriptRuntime()]
      : [(template: string): string => template];
  const imports = new RuntimeImports(await locateSymbols(), fileOf, runtime, importExtension);
  const files: GeneratedFile[] = [];
  for (const source of await emitModule(schema, options, imports))
    files.push(...(await finishFile(source, form)));
  for (const { path, text } of await collectRuntime(imports.files, importExtension, read)) {
    files.push(await finishRuntimeFile({ path: posix.join(runtime, path), text }, form));
  }
  return files;
}

function checkOutputOptions(target: string, importExtension: string, runtime: string): void {
  if (!["ts", "js"].includes(target))
    throw new OptionError(`the target must be "ts" or "js", not "${target}"`);
  if (!["js", "ts", "none"].includes(importExtension)) {
    throw new OptionError(
      `the import extension must be "js", "ts" or "none", not "${importExtension}"`,
    );
  }
  if (target === "js" && importExtension === "ts") {
    throw new OptionError(
      'the target "js" writes no .ts files, so the import extension must be "js" or "none"',
    );
  }
  if (win32.isAbsolute(runtime)) {
    throw new OptionError(
      `the runtime's folder must be relative to the output folder, not "${runtime}"`,
    );
  }
}

async function emitModule(
  schema: Schema,
  options: ModuleOptions,
  imports: RuntimeImports,
): Promise<SourceFile[]> {
  const { reachable, naming } = selectComponents(schema, options);
  const types = new TypesFile(schema, reachable, naming, options);
  const enumerations = findEnumerations(types);
  const typeNames = emitTypeNames(reachable, naming);
  const declarations = await emitTypes(types, imports);
  const files: SourceFile[] = [
    {
      path: "index.ts",
      blocks: [emitIndexFile(imports, enumerations.length > 0, typeNames, schema.parameters)],
    },
    { path: "types.ts", blocks: declarations, split: { code: [], declarations } },
    { path: "paths.ts", blocks: [emitPathsFile(types, imports)] },
    emitTablesFile(emitTables(schema, reachable, naming, options), imports),
  ];
  if (enumerations.length > 0)
    files.push({ path: "enumerations.ts", blocks: emitEnumerationsFile(enumerations) });
  return files;
}
