import type { CommandModule } from "yargs";
import type { ValidationOptions } from "../../index.js";
import { examples } from "../examples.js";
import { UsageError } from "../failures.js";
import { configOption, type ConfigOptions, findSchemaSets, settingsOf } from "../given-schemas.js";
import { documentLimitFlags, readDocumentLimits } from "../limit-flags.js";
import { operands, singleValue, withSchemaOptions } from "../options.js";
import { createReporter, type Format, formatOption } from "../reporters/formats.js";
import { listDocuments } from "../validation/document-list.js";
import type { Job } from "../validation/file-validator.js";
import { annotateDocument, validateDocuments } from "../validation/run.js";

const USAGE = `$0 validate <file|folder|glob...> [--schema FILE]

Validate documents; - is standard input. Without --schema, the schema comes from
the configuration, or else from each document's local xsi:schemaLocation.`;

interface ValidateOptions extends ConfigOptions {
  schema: string[] | undefined;
  param: string[] | undefined;
  format: Format | undefined;
  coverage: boolean | undefined;
  mode: ValidationOptions["mode"];
  root: string | undefined;
  type: string | undefined;
  annotate: boolean | undefined;
  "fill-defaults": boolean | undefined;
}

export const validateCommand: CommandModule<object, ValidateOptions> = {
  command: "validate",
  describe: "Validate documents against a schema",
  builder: (command) =>
    withSchemaOptions(command)
      .options({
        schema: {
          type: "string",
          array: true,
          requiresArg: true,
          describe: "A schema document; repeat it for several",
        },
        config: configOption,
        mode: {
          ...singleValue<"strict" | "lax">("mode"),
          choices: ["strict", "lax"],
          describe: "Whether the schema must declare the document element",
          defaultDescription: "strict",
        },
        root: {
          ...singleValue("root"),
          describe: "The element that each document must start with",
        },
        type: {
          ...singleValue("type"),
          describe: "A named type for the document element, whatever that is called",
        },
        param: {
          type: "string",
          array: true,
          requiresArg: true,
          describe: "name=value, for a saxon:param; repeat it for several",
        },
        coverage: {
          type: "boolean",
          conflicts: "annotate",
          describe: "Count the uses of each element, attribute and type of the schema",
        },
        format: formatOption,
        annotate: {
          type: "boolean",
          conflicts: "format",
          describe: "Print the document, with each error as a comment",
        },
        "fill-defaults": {
          type: "boolean",
          describe: "With --annotate, write out the default and fixed values",
        },
        ...documentLimitFlags,
      })
      .usage(USAGE)
      .strictCommands(false)
      .example(
        examples({
          "One document": "$0 validate order.xml --schema order.xsd",
          "Every .xml file below a folder, each against its configured schema":
            "$0 validate orders",
          "A glob, with annotations in GitHub Actions":
            '$0 validate "test/**/*.svg" --schema svg.xsd --format github',
          "Standard input": "gunzip -c feed.xml.gz | $0 validate - --schema feed.xsd",
        }),
      ),
  async handler(options) {
    const documents = await listDocuments(operands(options, "document"));
    if (options.annotate && documents.length > 1)
      throw new UsageError("--annotate takes one document");
    if (options["fill-defaults"] && !options.annotate)
      throw new UsageError("--fill-defaults needs --annotate");
    const job = await describeJob(options);
    const reporter = createReporter(options.format);
    if (options.annotate)
      return annotateDocument(job, documents[0]!, options["fill-defaults"], reporter);
    await validateDocuments(job, documents, reporter);
    reporter.end();
  },
};

async function describeJob(options: ValidateOptions): Promise<Job> {
  const {
    schema = [],
    mode,
    root,
    type,
    param = [],
    coverage = false,
    format = "pretty",
  } = options;
  const limits = readDocumentLimits({ ...options });
  const sets = await findSchemaSets(schema, options);
  const catalog = options.catalog ?? sets.find((set) => set.catalog)?.catalog;
  const settings = { ...settingsOf(options), catalog };
  return {
    sets,
    settings,
    mode,
    root,
    type,
    params: param,
    limits,
    coverage,
    excerpts: format === "pretty",
  };
}
