#!/usr/bin/env node
import yargs from "yargs";
import { hideBin } from "yargs/helpers";
import { checkCommand } from "./commands/check.js";
import { generateCommand } from "./commands/generate.js";
import { inspectCommand } from "./commands/inspect.js";
import { validateCommand } from "./commands/validate.js";
import { vendorCommand } from "./commands/vendor.js";
import { reportFailure, UsageError } from "./failures.js";
import { packageVersion } from "./package-version.js";
import { withSuggestion } from "./suggestions.js";

// A reader that has seen enough, such as `head`, does not change the verdict.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") reportFailure(error);
});

try {
  const parser = yargs(hideBin(process.argv));
  await parser
    .scriptName("xsdc")
    .usage("$0 <command>\n\nCompiles XML Schema to standalone TypeScript.")
    .locale("en")
    .parserConfiguration({
      "greedy-arrays": false,
      "parse-positional-numbers": false,
      "boolean-negation": false,
      "camel-case-expansion": false,
      "dot-notation": false,
    })
    .command(generateCommand)
    .command(validateCommand)
    .command(checkCommand)
    .command(inspectCommand)
    .command(vendorCommand)
    .demandCommand(1, "name a command: generate, validate, check, inspect or vendor")
    .recommendCommands()
    .strictCommands()
    .strictOptions()
    .version(packageVersion())
    .alias("help", "h")
    .fail((message: string | null, error: Error) => {
      throw message === null ? error : new UsageError(withSuggestion(message, parser));
    })
    .parseAsync();
} catch (error) {
  reportFailure(error);
}
