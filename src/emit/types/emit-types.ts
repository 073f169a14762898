import type { RuntimeImports } from "../imports.js";
import { VALUES_TEMPLATE } from "./reserved-names.js";
import type { TypesFile } from "./types-file.js";

/** The statements of types.ts. */
export async function emitTypes(file: TypesFile, imports: RuntimeImports): Promise<string[]> {
  // This brings in ts-morph, which takes most of a second.
  const { writeTypes } = await import("./write-types.js");
  return writeTypes(file, imports.specifier(VALUES_TEMPLATE));
}
