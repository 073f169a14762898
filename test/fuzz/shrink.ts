import type { Input } from "./inputs.js";

/** Removes ever smaller runs of tags, and then of characters, while the input still fails. */
export async function shrink(
  input: Input,
  fails: (input: Input) => Promise<boolean>,
  until: number,
) {
  for (const token of [/<[^<>]*>|[^<]+|</g, /[^]/gu]) {
    for (const field of ["text", "instance"] as const) {
      let tokens: string[] = input[field].match(token) ?? [];
      for (let size = tokens.length; size > 0; size = size > 4 ? size >> 1 : size - 1) {
        for (let at = 0; at < tokens.length;) {
          if (Date.now() > until) return input;
          const rest = tokens.toSpliced(at, size);
          const smaller = { ...input, [field]: rest.join("") };
          if (await fails(smaller)) [input, tokens] = [smaller, rest];
          else at += size > 4 ? size : 1;
        }
      }
    }
  }
  return input;
}
