import { closeSync, openSync, readSync, statSync } from "node:fs";
import { isSystemError } from "../failures.js";

const CHUNK = 65_536;

/** From the start of an open file. Each chunk is valid until the next. */
export function* descriptorChunks(descriptor: number): Generator<Uint8Array> {
  const buffer = new Uint8Array(CHUNK);
  for (let position = 0; ;) {
    const length = readSync(descriptor, buffer, 0, CHUNK, position);
    if (length === 0) return;
    position += length;
    yield buffer.subarray(0, length);
  }
}

/** Reads a file again for its frames. If it has gone meanwhile, the errors stand without them. */
export function* fileChunks(file: string): Generator<Uint8Array> {
  let descriptor: number | undefined;
  try {
    if (!statSync(file).isFile()) return;
    descriptor = openSync(file, "r");
    yield* descriptorChunks(descriptor);
  } catch (error) {
    if (!isSystemError(error)) throw error;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
