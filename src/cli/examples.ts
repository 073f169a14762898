/** For `example`. Each command gets a line to itself: beside its description, yargs would fold it. */
export function examples(commands: Record<string, string>): [string][] {
  return Object.entries(commands).map(([description, command]) => [`# ${description}\n${command}`]);
}
