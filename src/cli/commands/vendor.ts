import type { CommandModule } from "yargs";
import { limitsOf } from "../../model/limits.js";
import { ExitStatus, raiseExitStatus } from "../exit-status.js";
import { examples } from "../examples.js";
import { UsageError } from "../failures.js";
import {
  givenLimits,
  operands,
  singleValue,
  withSchemaOptions,
  type SchemaOptions,
} from "../options.js";
import { packageVersion } from "../package-version.js";
import { prettyReporter } from "../reporters/pretty.js";
import { printable } from "../terminal-text.js";

const DEFAULT_TIMEOUT_SECONDS = 30;
const MAX_TIMEOUT_SECONDS = 3600;
const DEFAULT_RETRIES = 3;

interface VendorArguments extends SchemaOptions {
  out: string;
  timeout: string | undefined;
  retries: string | undefined;
}

export const vendorCommand: CommandModule<object, VendorArguments> = {
  command: "vendor",
  describe: "Download remote schemas once and write a catalog",
  builder: (command) =>
    withSchemaOptions(command)
      .usage(
        "$0 vendor <url or schema...> --out DIR\n\nDownload remote schemas once and write a catalog.",
      )
      .strictCommands(false)
      .options({
        out: {
          ...singleValue("out"),
          demandOption: true,
          describe: "The folder for the copies and catalog.xml",
        },
        timeout: {
          ...singleValue("timeout"),
          describe: "Seconds that one request may take",
          defaultDescription: String(DEFAULT_TIMEOUT_SECONDS),
        },
        retries: {
          ...singleValue("retries"),
          describe: "How often a failed request is repeated",
          defaultDescription: String(DEFAULT_RETRIES),
        },
      })
      .example(
        examples({
          "Download what order.xsd reaches": "$0 vendor order.xsd --out vendor",
          "Start from a URL": "$0 vendor https://example.org/order.xsd --out vendor",
        }),
      ),
  async handler(options) {
    const schemas = operands(options, "URL or schema");
    const timeoutSeconds = Number(options.timeout ?? DEFAULT_TIMEOUT_SECONDS);
    if (!(timeoutSeconds > 0 && timeoutSeconds <= MAX_TIMEOUT_SECONDS))
      throw new UsageError(`--timeout must be seconds, above 0 and up to ${MAX_TIMEOUT_SECONDS}`);
    const retries = Number(options.retries ?? DEFAULT_RETRIES);
    if (!Number.isInteger(retries) || retries < 0)
      throw new UsageError("--retries must be a whole number, 0 or more");

    const { vendor } = await import("../../vendor/vendor.js");
    const { diagnostics, copy } = await vendor({
      schemas,
      out: options.out,
      xsdVersion: options["xsd-version"],
      catalog: options.catalog,
      lenient: options.lenient,
      limits: limitsOf(givenLimits(options)),
      timeoutSeconds,
      retries,
      userAgent: `xsdc/${packageVersion()}`,
      onDownload: (url) => console.log(printable(`downloaded ${url}`)),
      onRetry: (url, reason) => console.error(printable(`retrying ${url}: ${reason}`)),
    });
    prettyReporter().diagnostics(diagnostics);
    if (copy === undefined) return raiseExitStatus(ExitStatus.invalidSchema);
    for (const file of copy.removed) console.log(printable(`removed ${file}`));
    const count = `${copy.documentCount} ${copy.documentCount === 1 ? "document" : "documents"}`;
    console.log(printable(`vendored ${count}; compile with --catalog ${copy.catalog}`));
  },
};
