import { createDecoder, detectEncoding, EncodingError } from "../../../templates/xml/encoding.js";
import { lineEndsOf, type Position } from "../../annotate/markup.js";

/** The text around a position. Each part is cut to more than a frame can show. */
export interface Excerpt {
  /** The start of the line above; empty on the first line. */
  readonly above: string;
  readonly before: string;
  readonly after: string;
}

/** One for each position, in their order; undefined where the text does not reach. */
export type Excerpts = readonly (Excerpt | undefined)[];

/** In UTF-16 code units. */
const REACH = 512;

/** Reads no further than it must, and holds one chunk at a time. The first has the XML declaration. */
export function findExcerpts(
  chunks: Iterable<Uint8Array>,
  positions: readonly Position[],
): Excerpts {
  const collector = new Collector(positions);
  let lineEnds: RegExp | undefined;
  let held = "";
  for (const decoded of decode(chunks)) {
    lineEnds ??= lineEndsOf(decoded);
    // A carriage return at a chunk's end has ended its line, but may pair with what follows.
    const text = held + decoded;
    const [first, ...others] = text.split(lineEnds).slice(held.length);
    held = text.endsWith("\r") ? "\r" : "";
    collector.addText(first!);
    for (const line of others) {
      collector.endLine();
      collector.addText(line);
    }
    if (collector.done) break;
  }
  return collector.excerpts;
}

function* decode(chunks: Iterable<Uint8Array>): Generator<string> {
  let decoder: ReturnType<typeof createDecoder> | undefined;
  try {
    for (const chunk of chunks) {
      let start = 0;
      if (decoder === undefined) {
        const { encoding, markLength } = detectEncoding(chunk);
        [decoder, start] = [createDecoder(encoding), markLength];
      }
      yield decoder(chunk.subarray(start), false);
    }
    if (decoder !== undefined) yield decoder(new Uint8Array(0), true);
  } catch (error) {
    // Without an encoding there is no text to show.
    if (!(error instanceof EncodingError)) throw error;
  }
}

class Collector {
  readonly excerpts: (Excerpt | undefined)[];
  /** The positions that lie ahead, with the nearest last. */
  private readonly wanted: (Position & { index: number })[];
  /** The excerpts on this line whose `after` is still short. */
  private open: { after: string }[] = [];
  private line = 1;
  private column = 1;
  private above = "";
  private lineStart = "";
  private before = "";

  constructor(positions: readonly Position[]) {
    this.excerpts = positions.map(() => undefined);
    this.wanted = positions
      .map(({ line, column }, index) => ({ line, column, index }))
      .sort((a, b) => b.line - a.line || b.column - a.column);
  }

  get done(): boolean {
    return this.wanted.length === 0 && this.open.length === 0;
  }

  /** `text` holds no line end. */
  addText(text: string): void {
    if (this.open.length > 0) {
      for (const excerpt of this.open) excerpt.after += text.slice(0, REACH - excerpt.after.length);
      this.open = this.open.filter(({ after }) => after.length < REACH);
    }
    if ((this.wanted.at(-1)?.line ?? Infinity) > this.line + 1) return;
    this.lineStart += text.slice(0, REACH - this.lineStart.length);
    let offset = 0;
    for (let next = this.wanted.at(-1); next?.line === this.line; next = this.wanted.at(-1)) {
      const start = offset;
      for (; this.column < next.column && offset < text.length; this.column++)
        offset += text.codePointAt(offset)! > 0xffff ? 2 : 1;
      this.before = (this.before + text.slice(Math.max(start, offset - REACH), offset)).slice(
        -REACH,
      );
      if (this.column < next.column) return;
      const after = text.slice(offset, offset + REACH);
      const excerpt = { above: this.above, before: this.before, after };
      this.excerpts[next.index] = excerpt;
      this.open.push(excerpt);
      this.wanted.pop();
    }
  }

  endLine(): void {
    while ((this.wanted.at(-1)?.line ?? Infinity) <= this.line) this.wanted.pop();
    this.open.length = 0;
    this.above = this.lineStart;
    this.lineStart = this.before = "";
    this.line++;
    this.column = 1;
  }
}
