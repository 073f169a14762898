import type { CommandModule } from "yargs";
import { inspect, INSPECT_FORMATS, type InspectOptions } from "../../inspect/inspect.js";
import { compileSchemas } from "../compile-schemas.js";
import { operands, type SchemaOptions, singleValue, withSchemaOptions } from "../options.js";
import { prettyReporter } from "../reporters/pretty.js";

export const inspectCommand: CommandModule<object, SchemaOptions & InspectOptions> = {
  command: "inspect",
  describe: "Show or export the component model",
  builder: (command) =>
    withSchemaOptions(command)
      .usage("$0 inspect <schema...>\n\nList the global components, show one, or export them all.")
      .strictCommands(false)
      .options({
        element: { ...singleValue("element"), describe: "The global element to show" },
        type: { ...singleValue("type"), describe: "The named type to show", conflicts: "element" },
        format: {
          ...singleValue<(typeof INSPECT_FORMATS)[number]>("format"),
          choices: INSPECT_FORMATS,
          describe: "A tree, the whole model as JSON, or an automaton for Graphviz or Mermaid",
          defaultDescription: "tree",
        },
      })
      .example("$0 inspect order.xsd --element order", "")
      .example("$0 inspect order.xsd --format json > order.json", ""),
  async handler(options) {
    const schema = await compileSchemas(operands(options, "schema"), options, prettyReporter());
    if (schema) process.stdout.write(inspect(schema, options));
  },
};
