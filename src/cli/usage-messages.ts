import type { Argv } from "yargs";
import { suggestion } from "../config/check-config.js";

interface DeclaredOptions {
  readonly key: object;
  readonly boolean: readonly string[];
}

/** The options of the command at hand. @types/yargs leaves the method out. */
function declaredOptions(parser: Argv): DeclaredOptions {
  return (parser as Argv & { getOptions(): DeclaredOptions }).getOptions();
}

/** yargs reads every value but "true" as false, so `--check=yes` would write files and succeed. */
export function checkSwitches(words: readonly string[], parser: Argv): true {
  for (const word of words) {
    if (word === "--") break;
    const [, name, value] = /^--([^=]+)=(.*)$/s.exec(word) ?? [];
    if (name === undefined || value === "true" || value === "false") continue;
    if (declaredOptions(parser).boolean.includes(name))
      throw new Error(`--${name} takes no value, or else "true" or "false", not "${value}"`);
  }
  return true;
}

/** Rewrites yargs's message about an unknown flag or value to say what was probably meant. */
export function withSuggestion(message: string, parser: Argv): string {
  const unknown = /^Unknown arguments?: (.*)$/s.exec(message)?.[1]?.split(", ");
  if (unknown !== undefined) {
    const known = Object.keys(declaredOptions(parser).key).filter((flag) => flag.length > 1);
    // "-out" arrives as the flags o, u and t.
    const words = unknown.every((name) => name.length === 1) ? [unknown.join("")] : unknown;
    const hint = words.map((word) => suggestion(word, known)).find((each) => each !== "");
    // The dashes come last: in the comparison, they would make any two short flags look alike.
    return message + (hint?.replace('"', '"--') ?? "");
  }
  const [, name, given, choices] =
    /Argument: (.*), Given: "(.*)", Choices: "(.*)"$/.exec(message) ?? [];
  if (given === undefined) return message;
  const hint = suggestion(given, choices!.split('", "'));
  return `--${name} must be one of "${choices}", not "${given}"${hint}`;
}
