import type { CommandModule } from "yargs";
import { generate } from "../../index.js";
import { writeOutput } from "../../write-output.js";
import { compileSchemas } from "../compile-schemas.js";
import { operands, singleValue, withSchemaOptions, type SchemaOptions } from "../options.js";
import { prettyReporter } from "../reporters/pretty.js";
import { counted, printable } from "../terminal-text.js";

interface GenerateOptions extends SchemaOptions {
  out: string;
  root: string[] | undefined;
  prefix: Record<string, string> | undefined;
  integer: "bigint" | "number" | undefined;
  decimal: "string" | "number" | undefined;
}

function readPrefixes(bindings: string[]): Record<string, string> {
  const prefixes = new Map<string, string>();
  for (const binding of bindings) {
    const [, prefix, namespace] = /^([^=]*)=(.*)$/s.exec(binding) ?? [];
    if (prefix === undefined) throw new Error(`--prefix takes NAME=URI, not "${binding}"`);
    if (prefixes.has(prefix)) throw new Error(`--prefix "${prefix}" is given more than once`);
    prefixes.set(prefix, namespace!);
  }
  return Object.fromEntries(prefixes);
}

export const generateCommand: CommandModule<object, GenerateOptions> = {
  command: "generate",
  describe: "Write a standalone TypeScript module for a schema",
  builder: (command) =>
    withSchemaOptions(command)
      .options({
        out: { ...singleValue("out"), demandOption: true, describe: "The module's folder" },
        root: {
          type: "string",
          array: true,
          requiresArg: true,
          describe: "A permitted document element; repeat it for several",
          defaultDescription: "every global element",
        },
        prefix: {
          type: "string",
          array: true,
          requiresArg: true,
          coerce: readPrefixes,
          describe: "NAME=URI, the prefix for a namespace; repeat it for several",
          defaultDescription: "the schema's own",
        },
        integer: {
          ...singleValue<"bigint" | "number">("integer"),
          choices: ["bigint", "number"],
          describe: "The type of integers that may pass 2^53",
          defaultDescription: "bigint",
        },
        decimal: {
          ...singleValue<"string" | "number">("decimal"),
          choices: ["string", "number"],
          describe: "The type of decimals",
          defaultDescription: "string",
        },
      })
      .usage("$0 generate <schema...> --out DIR\n\nWrite a standalone TypeScript module.")
      .strictCommands(false)
      .example("$0 generate order.xsd --out src/generated/order --root order", ""),
  async handler(options) {
    const schema = await compileSchemas(operands(options, "schema"), options, prettyReporter());
    if (!schema) return;
    const { root: roots, prefix: prefixes, integer, decimal } = options;
    const files = await generate(schema, { roots, prefixes, integer, decimal });
    const { written, unchanged, removed } = await writeOutput(options.out, files);
    const changes = `${counted(written, "file")} written, ${unchanged} unchanged, ${removed} removed`;
    console.log(`${printable(options.out)}: ${changes}`);
  },
};
