import type { Random } from "../../bench/random.js";

/** Alternatives by rule. `«rule»` refers to a rule, with `?` or `*` after its name to repeat it. */
export type Grammar = Record<string, readonly string[]>;

/** Past this depth only first alternatives are taken, so those must not recurse. */
const DEPTH = 9;

export function expand(grammar: Grammar, text: string, random: Random, depth = 0): string {
  return text.replace(/«(\w+)([?*]?)»/g, (_, rule: string, repeat: string) => {
    const alternatives = grammar[rule];
    if (!alternatives) throw new Error(`the grammar has no rule "${rule}"`);
    const ends = depth >= random.integer(DEPTH - 3, DEPTH);
    const count = repeat === "" ? 1 : ends ? 0 : random.integer(0, repeat === "?" ? 1 : 3);
    return Array.from({ length: count }, () =>
      expand(grammar, ends ? alternatives[0]! : random.pick(alternatives), random, depth + 1),
    ).join("");
  });
}

export const words = (text: string) => text.trim().split(/\s+/);

const TOKEN = /<[^<>]*>|[^]/g;
const WORD = /[\w.:-]+|[^]/g;

/** Deletes, repeats, moves or replaces a few tags or words. `fragment` supplies new text. */
export function mutate(text: string, random: Random, fragment: () => string) {
  for (let count = random.integer(1, 3); count > 0; count--) {
    const tokens = text.match(random.chance(50) ? TOKEN : WORD) ?? [""];
    const at = random.integer(0, tokens.length - 1);
    const length = random.pick([0, 1, 1, 2, 8]);
    const taken = tokens.slice(at, at + length).join("");
    const replacement = random.pick([
      () => "",
      () => taken.repeat(random.chance(5) ? Math.floor(20_000 / (taken.length + 1)) : 2),
      () => random.pick(tokens),
      fragment,
      fragment,
    ])();
    tokens.splice(at, random.chance(2) ? Infinity : length, replacement);
    text = tokens.join("");
  }
  return text;
}
