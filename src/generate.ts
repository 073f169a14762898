import { posix } from "node:path";
import { emitEnumerationsFile } from "./emit/enumerations-file.js";
import { GENERATED_HEADER } from "./emit/header.js";
import { RuntimeImports } from "./emit/imports.js";
import { emitIndexFile } from "./emit/index-file.js";
import { emitPathsFile } from "./emit/paths-file.js";
import { collectRuntime, locateSymbols } from "./emit/runtime-files.js";
import { emitTablesFile } from "./emit/tables-file.js";
import { emitTables } from "./emit/tables.js";
import { emitTypeNames } from "./emit/type-names.js";
import { emitTypes } from "./emit/types/emit-types.js";
import { findEnumerations } from "./emit/types/enumerations.js";
import { TypesFile } from "./emit/types/types-file.js";
import type { Schema } from "./model/schema.js";
import { type ModuleOptions, selectComponents } from "./module-options.js";

export interface GenerateOptions extends ModuleOptions {
  /** The runtime's folder, relative to the output folder. Modules may share one. The default is "runtime". */
  readonly runtime?: string | undefined;
}

export interface GeneratedFile {
  /** Relative to the output folder, with forward slashes. */
  readonly path: string;
  readonly text: string;
}

/** The files of a standalone module for the schema. It writes nothing. */
export async function generate(
  schema: Schema,
  options: GenerateOptions = {},
): Promise<GeneratedFile[]> {
  const { reachable, naming } = selectComponents(schema, options);
  const runtime = posix.join(options.runtime ?? "runtime", ".");
  const imports = new RuntimeImports(await locateSymbols(), runtime);
  const types = new TypesFile(schema, reachable, naming, options);
  const enumerations = findEnumerations(types);
  const files = [
    {
      path: "index.ts",
      text: await emitIndexFile(
        imports,
        enumerations.length > 0,
        emitTypeNames(reachable, naming),
        schema.parameters,
      ),
    },
    { path: "types.ts", text: await emitTypes(types, imports) },
    { path: "paths.ts", text: await emitPathsFile(types, imports) },
    {
      path: "tables.ts",
      text: await emitTablesFile(emitTables(schema, reachable, naming, options), imports),
    },
  ];
  if (enumerations.length > 0) {
    files.push({ path: "enumerations.ts", text: await emitEnumerationsFile(enumerations) });
  }
  for (const { path, text } of await collectRuntime(imports.files))
    files.push({ path: posix.join(runtime, path), text });
  return files.map(({ path, text }) => ({ path, text: `${GENERATED_HEADER}\n${text}` }));
}
