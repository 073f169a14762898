import { linkBinding } from "../binding/linked-binding.js";
import type { BindingTables } from "../binding/tables.js";
import { withinCapacity, writeDocument } from "../serialize/document.js";
import { layoutsOf } from "../serialize/layouts.js";
import { type SerializeOptions, settingsOf } from "../serialize/options.js";
import { RecordWriter } from "../serialize/records.js";

/** Records are gathered until they make a chunk of this many characters. */
const CHUNK = 32_768;

export function serialize(
  binding: BindingTables,
  root: unknown,
  options: SerializeOptions = {},
): string {
  const settings = settingsOf(options);
  return withinCapacity(() =>
    writeDocument(layoutsOf(linkBinding(binding)), settings, root),
  );
}

/** Nothing is yielded before it has been validated. Leaving the loop early closes `records`. */
export async function* serializeEach(
  binding: BindingTables,
  root: unknown,
  path: string,
  records: Iterable<unknown> | AsyncIterable<unknown>,
  options: SerializeOptions = {},
): AsyncGenerator<string, void> {
  let writer: RecordWriter;
  let chunk: string;
  try {
    writer = withinCapacity(
      () =>
        new RecordWriter(
          layoutsOf(linkBinding(binding)),
          settingsOf(options),
          root,
          path,
        ),
    );
    // The start is held back: only a yield inside the loop would close the records.
    chunk = writer.start();
  } catch (thrown) {
    const iterator =
      Symbol.asyncIterator in records
        ? records[Symbol.asyncIterator]()
        : records[Symbol.iterator]();
    await iterator.return?.();
    throw thrown;
  }
  for await (const record of records) {
    chunk = withinCapacity(() => chunk + writer.write(record));
    if (chunk.length < CHUNK) continue;
    yield chunk;
    chunk = "";
  }
  yield chunk + writer.end();
}
