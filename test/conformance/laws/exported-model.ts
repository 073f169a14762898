// A schema and its exported model give the same output. Formatting, which takes nearly all the time
// of `generate`, is a function of the text compared here.
import { isDeepStrictEqual } from "node:util";
import type { CompileOptions, Schema } from "xsdc";
// The bundle hides the emitter, and has built-in types of its own: all must come from tsc's files.
import { compile } from "../../../dist/src/compile.js";
import { emitTables } from "../../../dist/src/emit/tables.js";
import { declareTypes } from "../../../dist/src/emit/types/declare-types.js";
import { findEnumerations } from "../../../dist/src/emit/types/enumerations.js";
import { TypesFile } from "../../../dist/src/emit/types/types-file.js";
import { selectComponents } from "../../../dist/src/module-options.js";
import { exportModel } from "../../../dist/src/portable/export-model.js";

/** Names the first part of the output that export and load change, if they change any. */
export async function exportDifference(options: CompileOptions) {
  const schema = await compile(options);
  const content = exportModel(schema);
  const opened = await compile({ schemas: [{ uri: "model.json", content }] });
  if (exportModel(opened) !== content) return "a second export";
  const [before, after] = [unformattedOutput(schema), unformattedOutput(opened)];
  const parts = Object.keys(before) as (keyof typeof before)[];
  return parts.find((part) => !isDeepStrictEqual(before[part], after[part]));
}

function unformattedOutput(schema: Schema) {
  const { reachable, naming } = selectComponents(schema, {});
  const { declarations, tables, emitBinding } = emitTables(schema, reachable, naming, {});
  const types = new TypesFile(schema, reachable, naming, {});
  const enumerations = findEnumerations(types);
  return {
    tables: [...declarations, tables].map(({ text }) => text),
    binding: emitBinding().text,
    enumerations: enumerations.map(({ name, literals }) => [name, literals]),
    types: declareTypes(types).map((declaration) => ({ ...declaration, location: undefined })),
  };
}
