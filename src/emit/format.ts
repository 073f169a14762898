import { OptionError } from "../model/option-error.js";
import type { Style } from "./prettier-settings.js";
import { formatSettled } from "./settled.js";

/** A file before it is formatted. */
export interface SourceFile {
  readonly path: string;
  /** Runs of whole top-level statements. A blank line will stand between them. */
  readonly blocks: readonly string[];
  /** The same as JavaScript and as declarations, where it is long and needs no compiler for that. */
  readonly split?: { readonly code: readonly string[]; readonly declarations: readonly string[] };
}

/** Prettier's time grows faster than the length of a text, so long texts go in pieces. */
const BATCH_LENGTH = 8_000;

const SEPARATOR = "\n$nextBlock;\n";
const FORMATTED_SEPARATOR = /^\$nextBlock;?$/m;

/** Formats a file of any length in linear time. Its lines end in line feeds, whatever the style. */
export async function formatFile({ path, blocks }: SourceFile, style: Style): Promise<string> {
  const formatted = blocks.map((block) => block.trim()).filter((block) => block !== "");
  const unsettled: number[] = [];
  for (const [index, block] of formatted.entries()) {
    const settled = formatSettled(block, style);
    if (settled === undefined) unsettled.push(index);
    else formatted[index] = settled;
  }
  for (const batch of batchesOf(unsettled, formatted)) {
    const text = await runPrettier(
      batch.map((index) => formatted[index]!).join(SEPARATOR),
      path,
      style,
    );
    for (const [at, piece] of text.split(FORMATTED_SEPARATOR).entries())
      formatted[batch[at]!] = piece.trim();
  }
  return `${formatted.join("\n\n")}\n`;
}

function* batchesOf(indexes: readonly number[], blocks: readonly string[]): Generator<number[]> {
  let batch: number[] = [];
  let length = 0;
  for (const index of indexes) {
    batch.push(index);
    length += blocks[index]!.length;
    if (length < BATCH_LENGTH) continue;
    yield batch;
    batch = [];
    length = 0;
  }
  if (batch.length > 0) yield batch;
}

async function runPrettier(text: string, path: string, style: Style): Promise<string> {
  // The standalone build reads no configuration, so the output is the same on every machine.
  const [prettier, babel, estree] = await Promise.all([
    import("prettier/standalone"),
    import("prettier/plugins/babel"),
    import("prettier/plugins/estree"),
  ]);
  try {
    return await prettier.format(text, {
      ...style,
      endOfLine: "lf",
      filepath: path,
      parser: path.endsWith(".js") ? "babel" : "babel-ts",
      plugins: [babel.default, estree.default],
    });
  } catch (cause) {
    // Prettier's faults in options have no class of their own.
    if (!(cause instanceof Error) || !/^Invalid \S+ value/.test(cause.message)) throw cause;
    throw new OptionError(`prettier's settings: ${cause.message}`, { cause });
  }
}
