import type { Argv, Options } from "yargs";
import {
  type CompileLimits,
  DEFAULT_LIMITS,
  flagOf,
  isLimitValue,
  LIMIT_VALUES,
  type LimitName,
  mapLimits,
} from "../model/limits.js";
import { UsageError } from "./failures.js";

export interface SchemaOptions {
  "xsd-version": "1.0" | "1.1" | undefined;
  catalog: string | undefined;
  lenient: boolean | undefined;
}

/** The options of every command that reads schemas. */
export function withSchemaOptions(command: Argv): Argv<SchemaOptions> {
  const sources = command.options({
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
  for (const [flag, option] of Object.values(mapLimits(limitFlag))) sources.option(flag, option);
  return sources;
}

/** The limits that flags set. */
export function givenLimits(options: SchemaOptions): CompileLimits {
  return mapLimits((name) => Reflect.get(options, flagOf(name)) as number | undefined);
}

const LIMIT_DESCRIPTIONS: Record<LimitName, string> = {
  maxSchemaDepth: "Levels of elements, groups, derivation or substitution",
  maxSchemaEntityExpansion: "Characters from entities in a schema document",
  maxTypeSize: "Particles of a content model, or members of a union",
  maxRestrictionStates: "States searched to prove a restriction",
  maxExpressionDepth: "Levels of an XPath expression or a pattern",
  maxPatternSize: "Parts of a pattern with its repeats written out",
};

function limitFlag(name: LimitName): [string, Options] {
  const flag = flagOf(name);
  const single = singleValue(flag);
  const coerce = (given: string | string[]): number => {
    const text = single.coerce(given);
    if (isLimitValue(Number(text))) return Number(text);
    throw new Error(`--${flag} takes ${LIMIT_VALUES}, not "${text}"`);
  };
  const help = {
    group: "Limits on schemas (Infinity lifts one):",
    describe: LIMIT_DESCRIPTIONS[name],
    defaultDescription: String(DEFAULT_LIMITS[name]),
  };
  return [flag, { ...single, ...help, coerce }];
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
