import type { Argv } from "yargs";
import { UsageError } from "./failures.js";

export interface SchemaOptions {
  "xsd-version": "1.0" | "1.1" | undefined;
  catalog: string | undefined;
  lenient: boolean | undefined;
}

/** The options of every command that reads schemas. */
export function withSchemaOptions(command: Argv): Argv<SchemaOptions> {
  return command.options({
    "xsd-version": {
      ...singleValue<"1.0" | "1.1">("xsd-version"),
      choices: ["1.0", "1.1"],
      describe: "The version of XML Schema",
      defaultDescription: "1.1",
    },
    catalog: {
      ...singleValue("catalog"),
      describe: "An OASIS XML catalog that maps locations to local files",
    },
    lenient: {
      type: "boolean",
      describe: "Turn into warnings the faults that published schemas live with",
    },
  });
}

/** An option that takes one value. yargs would collect a repeated one in an array. */
export function singleValue<T extends string = string>(
  name: string,
): { string: true; requiresArg: true; coerce: (value: T | T[]) => T } {
  return {
    string: true,
    requiresArg: true,
    coerce(value) {
      if (Array.isArray(value)) throw new Error(`--${name} is given more than once`);
      if (value === "") throw new Error(`--${name} is empty`);
      return value;
    },
  };
}

/**
 * The files named after the command. They are not declared as positionals, from which yargs drops
 * `-` and everything after `--`. With `noun`, there must be one.
 */
export function operands(argv: { _: (string | number)[] }, noun?: string): string[] {
  const files = argv._.slice(1).map(String);
  if (noun && files.length === 0) throw new UsageError(`name at least one ${noun}`);
  return files;
}
