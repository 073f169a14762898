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
      })
      .usage("$0 generate <schema...> --out DIR\n\nWrite a standalone TypeScript module.")
      .strictCommands(false)
      .example("$0 generate order.xsd --out src/generated/order --root order", ""),
  async handler(options) {
    const schema = await compileSchemas(operands(options, "schema"), options, prettyReporter());
    if (!schema) return;
    const files = await generate(schema, options.root ? { roots: options.root } : {});
    const { written, unchanged, removed } = await writeOutput(options.out, files);
    const changes = `${counted(written, "file")} written, ${unchanged} unchanged, ${removed} removed`;
    console.log(`${printable(options.out)}: ${changes}`);
  },
};
