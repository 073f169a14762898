/** The keys that a branch may have, each with whether it must. */
export type Branch = ReadonlyMap<string, boolean>;

/** Content matches one branch of a choice. */
export type Choice = readonly Branch[];

/** Past this many combinations, a union is harder to read and to check than optional properties. */
const MAX_COMBINATIONS = 16;

/** Choices over separate keys, or undefined once they have too many combinations. */
export type Choices = readonly Choice[] | undefined;

/** The choices of parts that stand side by side. */
export function allOf(parts: readonly Choices[]): Choices {
  if (!parts.every((part) => part !== undefined)) return undefined;
  const choices = parts.flat();
  const combinations = choices.reduce((product, choice) => product * choice.length, 1);
  return combinations > MAX_COMBINATIONS ? undefined : choices;
}

/** The choice between parts, each given by all its keys and by the choices within it. */
export function oneOf(parts: readonly { keys: Branch; choices: Choices }[]): Choices {
  const branches: Branch[] = [];
  for (const { keys, choices } of parts) {
    if (choices === undefined) return undefined;
    branches.push(...combine(keys, choices));
  }
  return allOf([distinct(branches)]);
}

/** The choices of a part that may be absent as a whole. */
export function optional(choices: Choices): Choices {
  return choices?.flatMap((choice) =>
    distinct(choice.map((branch) => new Map([...branch.keys()].map((key) => [key, false])))),
  );
}

export function keysOf(choice: Choice): Set<string> {
  return new Set(choice.flatMap((branch) => [...branch.keys()]));
}

function combine(keys: Branch, choices: readonly Choice[]): Branch[] {
  const chosen = keysOf(choices.flat());
  let branches: Branch[] = [new Map([...keys].filter(([key]) => !chosen.has(key)))];
  for (const choice of choices) {
    branches = branches.flatMap((done) => choice.map((branch) => new Map([...done, ...branch])));
  }
  return branches;
}

/** Drops repeated branches, and the whole choice if that leaves nothing to choose. */
function distinct(branches: readonly Branch[]): Choice[] {
  const unique = new Map(branches.map((branch) => [JSON.stringify([...branch].sort()), branch]));
  return unique.size > 1 ? [[...unique.values()]] : [];
}
