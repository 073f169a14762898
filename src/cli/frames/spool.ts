import { closeSync, mkdtempSync, openSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { isSystemError } from "../failures.js";
import { descriptorChunks } from "./file-chunks.js";

const IN_MEMORY = 4 * 2 ** 20;
const IN_ALL = 256 * 2 ** 20;

/**
 * A copy of input that can be read only once, for its frames: an error may point at a start tag
 * far behind. The copy ends early at its limit, or where the temporary folder takes no more.
 */
export class Spool {
  private readonly start: Uint8Array[] = [];
  private size = 0;
  private descriptor: number | undefined;

  write(chunk: Uint8Array): void {
    if (this.size < IN_MEMORY) {
      this.start.push(chunk);
    } else if (this.size < IN_ALL) {
      try {
        writeFileSync((this.descriptor ??= openNamelessFile()), chunk);
      } catch (error) {
        if (!isSystemError(error)) throw error;
        this.size = IN_ALL;
      }
    }
    this.size += chunk.length;
  }

  *chunks(): Generator<Uint8Array> {
    yield Buffer.concat(this.start);
    if (this.descriptor !== undefined) yield* descriptorChunks(this.descriptor);
  }

  close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
  }
}

/** Removed at once, so that nothing is left behind however the process ends. */
function openNamelessFile(): number {
  const folder = mkdtempSync(path.join(tmpdir(), "xsdc-"));
  try {
    return openSync(path.join(folder, "input"), "wx+", 0o600);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
