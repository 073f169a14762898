import fs from "node:fs";
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { GeneratedModule, ValidationResult } from "xsdc";
import { documentId, type SchemaCase } from "./cases.js";
import { valuesFile } from "./laws/literal.js";
import { observe } from "./observe.js";

export interface Observation {
  result: ValidationResult;
  /** From `parse`. */
  value?: unknown;
  /** From `serialize`. */
  text?: string;
  refusal?: unknown;
}

export function documentFiles({ folder, documents }: SchemaCase) {
  return documents.map((document) => path.join(folder, document.path));
}

export function observeCase(testCase: SchemaCase, module: GeneratedModule): Observation[] {
  return documentFiles(testCase).map((file) => observe(module, fs.readFileSync(file)));
}

export function disagreements(
  testCase: SchemaCase,
  imported: Observation[],
  loaded: Observation[],
) {
  return testCase.documents.flatMap((document, index) =>
    (["result", "value", "text", "refusal"] as const)
      .filter((part) => !isDeepStrictEqual(imported[index]![part], loaded[index]![part]))
      .map((part) => `${documentId(testCase, document)}: import and load differ in the ${part}`),
  );
}

/** The text of a `values.ts` with every value that was parsed. */
export function declareValues({ documents }: SchemaCase, observations: Observation[]) {
  const parsed = observations.flatMap(({ value }, index) =>
    value === undefined ? [] : [[documents[index]!.path, value] as const],
  );
  return valuesFile(new Map(parsed));
}
