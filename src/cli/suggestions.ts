import type { Argv } from "yargs";
import { suggestion } from "../config/check-config.js";

/** Rewrites yargs's message about an unknown flag or value to say what was probably meant. */
export function withSuggestion(message: string, parser: Argv): string {
  const unknown = /^Unknown arguments?: (.*)$/s.exec(message)?.[1]?.split(", ");
  if (unknown !== undefined) {
    // The options of the command that failed. @types/yargs leaves the method out.
    const flags = Object.keys(
      (parser as Argv & { getOptions(): { key: object } }).getOptions().key,
    );
    const known = flags.filter((flag) => flag.length > 1).map((flag) => `--${flag}`);
    // "-out" arrives as the flags o, u and t.
    const words = unknown.every((name) => name.length === 1) ? [unknown.join("")] : unknown;
    const hints = words.map((word) => suggestion(`--${word}`, known));
    return message + (hints.find((hint) => hint !== "") ?? "");
  }
  const [, given, choices] = /Given: "(.*)", Choices: "(.*)"$/.exec(message) ?? [];
  return given === undefined ? message : message + suggestion(given, choices!.split('", "'));
}
