import { type LinkedBinding, linkBinding } from "../binding/linked-binding.js";
import type { BindingTables } from "../binding/tables.js";
import { limitsOf } from "../engine/limits.js";
import { requireDeclaredRoot } from "../parse/options.js";
import { type RecordPath, resolvePath } from "../parse/record-path.js";
import { RecordReader } from "../parse/records.js";
import { XmlValidationError } from "../parse/validation-error.js";
import {
  DocumentReader,
  type ValidationOptions,
} from "../scanner/document-reader.js";
import type { Input } from "../scanner/transcoder.js";
import { chunksOf, type Source } from "./source.js";

/** No more than this is read ahead of the consumer, however large a chunk is. */
const PIECE = 16_384;

function* piecesOf(chunk: Input): Generator<Input, void> {
  for (let start = 0; start < chunk.length; start += PIECE) {
    yield typeof chunk === "string"
      ? chunk.slice(start, start + PIECE)
      : chunk.subarray(start, start + PIECE);
  }
}

/** Throws at once for a path that names no element, and otherwise reads nothing until asked. */
export function parseEach(
  tables: BindingTables,
  source: Source,
  path: string,
  options: ValidationOptions = {},
): AsyncGenerator<unknown, void> {
  requireDeclaredRoot(options);
  const binding = linkBinding(tables);
  return readRecords(
    binding,
    source,
    resolvePath(binding, path, options.root),
    { ...options, ...limitsOf(options) },
  );
}

async function* readRecords(
  binding: LinkedBinding,
  source: Source,
  path: RecordPath,
  options: ValidationOptions,
): AsyncGenerator<unknown, void> {
  // Just one error, since how many more come to light would depend on where the chunks end.
  const reader = new DocumentReader(binding.tables.schema, {
    ...options,
    root: path.root,
    maxErrors: 1,
  });
  const { assessment } = reader;
  const observer = new RecordReader(assessment, binding, path);
  const { records } = observer;
  assessment.observeDocument(observer);
  // The document element is not known to be valid before the end.
  const isWhole = path.steps.length === 1;
  const hasFailed = (): boolean =>
    !assessment.faultless && (reader.done || !assessment.heldBack);

  for await (const chunk of chunksOf(source)) {
    for (const piece of chunk.length > PIECE ? piecesOf(chunk) : [chunk]) {
      reader.write(piece, false);
      if (!isWhole) for (const record of records.splice(0)) yield record;
      if (hasFailed()) break;
    }
    if (hasFailed()) break;
  }
  const { valid, errors } = reader.end();
  if (valid || !isWhole) for (const record of records) yield record;
  if (!valid) throw new XmlValidationError(errors);
}
