import { createReadStream, statSync } from "node:fs";
import type { Readable } from "node:stream";
import { fileChunks } from "../frames/file-chunks.js";
import { Spool } from "../frames/spool.js";

export const STANDARD_INPUT = "-";

export type ProgressListener = (read: number, size: number | undefined) => void;

export function displayName(operand: string): string {
  return operand === STANDARD_INPUT ? "<stdin>" : operand;
}

/** The bytes of a file or a pipe, which is read once although its start is looked at first. */
export class DocumentInput {
  private readonly operand: string;
  /** Undefined for a pipe. */
  private readonly size: number | undefined;
  private readonly stream: Readable;
  private readonly iterator: AsyncIterator<Uint8Array, undefined>;
  private readonly spool: Spool | undefined;
  private readonly onProgress: ProgressListener | undefined;
  private readonly peeked: Uint8Array[] = [];
  private read = 0;

  constructor(operand: string, willReread: boolean, onProgress?: ProgressListener) {
    const status = operand === STANDARD_INPUT ? undefined : statSync(operand);
    this.operand = operand;
    this.size = status?.isFile() ? status.size : undefined;
    this.stream = status ? createReadStream(operand) : process.stdin;
    this.iterator = this.stream[Symbol.asyncIterator]();
    this.spool = willReread && this.size === undefined ? new Spool() : undefined;
    this.onProgress = onProgress;
  }

  /** What this gives, `chunks` gives again. */
  async *peek(): AsyncGenerator<Uint8Array> {
    for (let chunk = await this.next(); chunk; chunk = await this.next()) {
      this.peeked.push(chunk);
      yield chunk;
    }
  }

  async *chunks(): AsyncGenerator<Uint8Array> {
    yield* this.peeked.splice(0);
    for (let chunk = await this.next(); chunk; chunk = await this.next()) yield chunk;
  }

  reread(): Iterable<Uint8Array> {
    return this.spool?.chunks() ?? fileChunks(this.operand);
  }

  close(): void {
    this.stream.destroy();
    this.spool?.close();
  }

  private async next(): Promise<Uint8Array | undefined> {
    const { value: chunk } = await this.iterator.next();
    if (chunk === undefined) return undefined;
    this.spool?.write(chunk);
    this.onProgress?.((this.read += chunk.length), this.size);
    return chunk;
  }
}
