import type { CommandModule } from "yargs";
import type { Schema } from "../../index.js";
import { type ModuleOptions, selectComponents } from "../../module-options.js";
import { colorsFor } from "../colors.js";
import { examples } from "../examples.js";
import { reportFailure } from "../failures.js";
import { configOption, type ConfigOptions, requireSchemaSets } from "../given-schemas.js";
import { operands, withSchemaOptions } from "../options.js";
import { createReporter, type Format, formatOption } from "../reporters/formats.js";
import { reportDiagnostics, unlessUnreadable } from "../validation/run.js";
import { SchemaSets } from "../validation/schema-sets.js";

export const checkCommand: CommandModule<object, ConfigOptions & { format: Format | undefined }> = {
  command: "check",
  describe: "Report every fault in a schema",
  builder: (command) =>
    withSchemaOptions(command)
      .options({ config: configOption, format: formatOption })
      .usage("$0 check [schema...]\n\nReport every fault in a schema.")
      .strictCommands(false)
      .example(
        examples({
          "One schema, by the rules of XSD 1.0": "$0 check order.xsd --xsd-version 1.0",
          "Every configured schema, with annotations in GitHub Actions": "$0 check --format github",
        }),
      ),
  async handler(options) {
    const given = await requireSchemaSets(operands(options), options);
    const sets = new SchemaSets({ params: [], coverage: false });
    const { format = "pretty" } = options;
    const reporter = createReporter(format);
    let valid = true;
    for (const set of given) {
      const schema = await unlessUnreadable(sets.compile(set), reporter);
      reportDiagnostics(sets.takeDiagnostics(), reporter);
      if (schema === undefined || !checkModuleOptions(schema, set)) valid = false;
    }
    reporter.end();
    const verdict =
      given.length === 1 ? "the schema is valid" : `the ${given.length} schemas are valid`;
    if (valid && format === "pretty") console.log(colorsFor(process.stdout).green(verdict));
  },
};

/** Whether a configuration's roots and prefixes suit the schema. If not, says what `generate` would. */
function checkModuleOptions(schema: Schema, options: ModuleOptions): boolean {
  try {
    selectComponents(schema, options);
    return true;
  } catch (error) {
    reportFailure(error);
    return false;
  }
}
