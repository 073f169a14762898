#!/usr/bin/env node
import yargs from "yargs";
import { hideBin } from "yargs/helpers";
import { checkCommand } from "./commands/check.js";
import { generateCommand } from "./commands/generate.js";
import { inspectCommand } from "./commands/inspect.js";
import { validateCommand } from "./commands/validate.js";
import { vendorCommand } from "./commands/vendor.js";
import { completeWord } from "./completion.js";
import { examples } from "./examples.js";
import { reportFailure, UsageError } from "./failures.js";
import { packageVersion } from "./package-version.js";
import { checkSwitches, withSuggestion } from "./usage-messages.js";

// A reader that has seen enough, such as `head`, does not change the verdict.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") reportFailure(error);
});
// If standard error fails, there is nowhere left to say so.
process.stderr.on("error", () => {});

try {
  const words = hideBin(process.argv);
  const parser = yargs(words);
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
    .completion("completion", "Print the completion script for bash, zsh or fish", completeWord)
    .example(
      examples({
        "Write a module for a schema": "$0 generate order.xsd --out src/generated/order",
        "Validate the documents in a folder": "$0 validate orders --schema order.xsd",
        "See a command's options and examples": "$0 validate --help",
        "Complete commands and flags in this shell": 'eval "$($0 completion)"',
      }),
    )
    .wrap(Math.min(process.stdout.columns || 100, 100))
    .demandCommand(1, "name a command: generate, validate, check, inspect or vendor")
    .recommendCommands()
    .strictCommands()
    .strictOptions()
    .check(() => checkSwitches(words, parser))
    .version(packageVersion())
    .alias("help", "h")
    .fail((message: string | null, error: Error) => {
      throw message === null ? error : new UsageError(withSuggestion(message, parser));
    })
    .parseAsync();
} catch (error) {
  reportFailure(error);
}
