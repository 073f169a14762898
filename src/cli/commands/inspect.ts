import type { CommandModule } from "yargs";
import { inspect, INSPECT_FORMATS, type InspectOptions } from "../../inspect/inspect.js";
import { examples } from "../examples.js";
import { UsageError } from "../failures.js";
import { configOption, type ConfigOptions, requireSchemaSets } from "../given-schemas.js";
import { operands, singleValue, withSchemaOptions } from "../options.js";
import { prettyReporter } from "../reporters/pretty.js";
import { reportDiagnostics } from "../validation/run.js";
import { SchemaSets } from "../validation/schema-sets.js";

export const inspectCommand: CommandModule<object, ConfigOptions & InspectOptions> = {
  command: "inspect",
  describe: "Show or export the component model",
  builder: (command) =>
    withSchemaOptions(command)
      .usage("$0 inspect [schema...]\n\nList the global components, show one, or export them all.")
      .strictCommands(false)
      .options({
        config: configOption,
        element: { ...singleValue("element"), describe: "The global element to show" },
        type: { ...singleValue("type"), describe: "The named type to show", conflicts: "element" },
        format: {
          ...singleValue<(typeof INSPECT_FORMATS)[number]>("format"),
          choices: INSPECT_FORMATS,
          describe: "A tree, the whole model as JSON, or an automaton for Graphviz or Mermaid",
          defaultDescription: "tree",
        },
      })
      .example(
        examples({
          "One element, as a tree": "$0 inspect order.xsd --element order",
          "A type's automaton, drawn by Graphviz":
            "$0 inspect order.xsd --type Items --format dot | dot -Tsvg > items.svg",
          "The whole model": "$0 inspect order.xsd --format json > order.json",
        }),
      ),
  async handler(options) {
    const given = await requireSchemaSets(operands(options), options);
    if (given.length > 1)
      throw new UsageError(
        `the configuration has ${given.length} modules: name the schema to inspect`,
      );
    const sets = new SchemaSets({ params: [], coverage: false });
    const schema = await sets.compile(given[0]!);
    reportDiagnostics(sets.takeDiagnostics(), prettyReporter());
    if (schema) process.stdout.write(inspect(schema, options));
  },
};
