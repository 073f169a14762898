import { stringLiteral } from "../code.js";
import { declareTypes } from "./declare-types.js";
import { printDeclarations } from "./print.js";
import { VALUE_TYPES } from "./reserved-names.js";
import type { TypesFile } from "./types-file.js";

/** Declares the types that the roots need, and prints them. */
export function writeTypes(file: TypesFile, valuesSpecifier: string): string[] {
  const declarations = declareTypes(file);
  const from = stringLiteral(valuesSpecifier);
  const imports = VALUE_TYPES.filter((name) => file.imports.has(name));
  const head = [
    ...(imports.length > 0 ? [`import type { ${imports.join(", ")} } from ${from};`] : []),
    `export type { ${VALUE_TYPES.join(", ")} } from ${from};`,
  ];
  return [...head, ...printDeclarations(declarations)];
}
