import type { ValidationResult } from "../engine/errors.js";
import type { SchemaTables } from "../engine/tables.js";
import {
  DocumentReader,
  type ValidationOptions,
} from "../scanner/document-reader.js";
import type { Input } from "../scanner/transcoder.js";
import { chunksOf, type Source } from "./source.js";

/** Validates one document that arrives in chunks, which may end anywhere. */
export interface Validator {
  write(chunk: Input): void;
  end(): ValidationResult;
}

export function validate(
  tables: SchemaTables,
  input: Input,
  options: ValidationOptions = {},
): ValidationResult {
  return new DocumentReader(tables, options).end(input);
}

export function createValidator(
  tables: SchemaTables,
  options: ValidationOptions = {},
): Validator {
  const reader = new DocumentReader(tables, options);
  return {
    write: (chunk) => reader.write(chunk, false),
    end: () => reader.end(),
  };
}

export async function validateStream(
  tables: SchemaTables,
  source: Source,
  options: ValidationOptions = {},
): Promise<ValidationResult> {
  const reader = new DocumentReader(tables, options);
  for await (const chunk of chunksOf(source)) {
    reader.write(chunk, false);
    if (reader.done) break;
  }
  return reader.end();
}
