import type { Input } from "../scanner/transcoder.js";

/** The part of a `ReadableStream` that is used, so that neither the DOM's types nor Node's are needed. */
interface Readable {
  getReader(): {
    read(): Promise<{ done: boolean; value?: Input | undefined }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

/** A document in chunks: a Node stream, a web `ReadableStream` or any other async iterable. */
export type Source = AsyncIterable<Input> | Readable;

/** Leaving the loop early cancels the source. Some browsers cannot iterate a stream themselves. */
export async function* chunksOf(
  source: Source,
): AsyncGenerator<Input, void, undefined> {
  // JavaScript callers pass whole documents too, which must not be taken apart.
  if (typeof source !== "object" || ArrayBuffer.isView(source)) {
    yield source as unknown as Input;
    return;
  }
  if (!("getReader" in source)) {
    yield* source;
    return;
  }
  const reader = source.getReader();
  let open = false;
  try {
    for (
      let next = await reader.read();
      !next.done;
      next = await reader.read()
    ) {
      open = true;
      yield next.value!;
      open = false;
    }
  } finally {
    if (open) await reader.cancel();
    reader.releaseLock();
  }
}
