import { createReadStream } from "node:fs";
import type { CommandModule } from "yargs";
import { Coverage } from "../../coverage.js";
import { load, type GeneratedModule, type ValidationOptions } from "../../index.js";
import { printAnnotated } from "../annotated-output.js";
import { readParams } from "../../parameter-assignments.js";
import { compileSchemas } from "../compile-schemas.js";
import { ExitStatus, raiseExitStatus } from "../exit-status.js";
import { isSystemError, systemErrorCause, UsageError } from "../failures.js";
import { operands, singleValue, withSchemaOptions, type SchemaOptions } from "../options.js";
import { githubReporter } from "../reporters/github.js";
import { jsonReporter } from "../reporters/json.js";
import { prettyReporter } from "../reporters/pretty.js";
import type { Reporter } from "../reporters/reporter.js";

const STANDARD_INPUT = "-";

type Format = "pretty" | "json" | "github";

const reporters: Record<Format, () => Reporter> = {
  pretty: prettyReporter,
  json: jsonReporter,
  github: githubReporter,
};

interface ValidateOptions extends SchemaOptions {
  schema: string[];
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
          demandOption: true,
          describe: "A schema document; repeat it for several",
        },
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
        format: {
          ...singleValue<Format>("format"),
          choices: Object.keys(reporters),
          describe: "How to print the results",
          defaultDescription: "pretty",
        },
        annotate: {
          type: "boolean",
          conflicts: "format",
          describe: "Print the document, with each error as a comment",
        },
        "fill-defaults": {
          type: "boolean",
          describe: "With --annotate, write out the default and fixed values",
        },
      })
      .usage("$0 validate <document...> --schema FILE\n\nValidate documents; - is standard input.")
      .strictCommands(false)
      .example("$0 validate orders/*.xml --schema order.xsd", ""),
  async handler(options) {
    const documents = operands(options, "document");
    if (documents.indexOf(STANDARD_INPUT) !== documents.lastIndexOf(STANDARD_INPUT)) {
      throw new UsageError(`standard input, "${STANDARD_INPUT}", can be read only once`);
    }
    if (options.annotate && documents.length > 1)
      throw new UsageError("--annotate takes one document");
    if (options["fill-defaults"] && !options.annotate)
      throw new UsageError("--fill-defaults needs --annotate");
    const reporter = reporters[options.format ?? "pretty"]();
    const schema = await compileSchemas(options.schema, options, reporter);
    if (schema) {
      const module = await load(schema);
      const modes = checkedModes(module, options);
      if (options.annotate) {
        const piped = documents[0] === STANDARD_INPUT;
        const file = piped ? "<stdin>" : documents[0]!;
        const input = piped ? process.stdin : createReadStream(file);
        const fillDefaults = options["fill-defaults"];
        return printAnnotated(schema, file, input, { ...modes, fillDefaults });
      }
      const coverage = options.coverage ? new Coverage(schema, module) : undefined;
      const listeners = coverage && [coverage.listener];
      await validateDocuments(module, documents, reporter, { ...modes, listeners });
      if (coverage) reporter.coverage(coverage.entries());
    }
    reporter.end();
  },
};

/** A root or a type that the schema lacks is wrong usage, whatever the documents are. */
function checkedModes(
  module: GeneratedModule,
  { mode, root, type, param = [] }: ValidateOptions,
): ValidationOptions {
  const params = readParams(param, module);
  try {
    module.createEventValidator({ mode, root, type, params });
  } catch (error) {
    throw error instanceof RangeError ? new UsageError(error.message) : error;
  }
  return { mode, root, type, params };
}

async function validateDocuments(
  module: GeneratedModule,
  documents: readonly string[],
  reporter: Reporter,
  modes: ValidationOptions,
): Promise<void> {
  for (const document of documents) {
    const piped = document === STANDARD_INPUT;
    const file = piped ? "<stdin>" : document;
    try {
      const result = await module.validateStream(
        piped ? process.stdin : createReadStream(file),
        modes,
      );
      reporter.document(file, result);
      if (!result.valid) raiseExitStatus(ExitStatus.invalidDocument);
    } catch (error) {
      if (!isSystemError(error)) throw error;
      reporter.unreadable(file, `cannot read "${file}": ${systemErrorCause(error)}`);
      raiseExitStatus(ExitStatus.usage);
    }
  }
}
