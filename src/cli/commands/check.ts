import type { CommandModule } from "yargs";
import { compileSchemas } from "../compile-schemas.js";
import { operands, withSchemaOptions, type SchemaOptions } from "../options.js";
import { prettyReporter } from "../reporters/pretty.js";

export const checkCommand: CommandModule<object, SchemaOptions> = {
  command: "check",
  describe: "Report every fault in a schema",
  builder: (command) =>
    withSchemaOptions(command)
      .usage("$0 check <schema...>\n\nReport every fault in a schema.")
      .strictCommands(false)
      .example("$0 check order.xsd --xsd-version 1.0", ""),
  async handler(options) {
    const schema = await compileSchemas(operands(options, "schema"), options, prettyReporter());
    if (schema) console.log("the schema is valid");
  },
};
