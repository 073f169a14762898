import { singleValue } from "../options.js";
import { githubReporter } from "./github.js";
import { jsonReporter } from "./json.js";
import { prettyReporter } from "./pretty.js";
import type { Reporter } from "./reporter.js";

export type Format = "pretty" | "json" | "github";

const reporters: Record<Format, () => Reporter> = {
  pretty: prettyReporter,
  json: jsonReporter,
  github: githubReporter,
};

type FormatOption = ReturnType<typeof singleValue<Format>> & {
  choices: string[];
  describe: string;
  defaultDescription: string;
};

export const formatOption: FormatOption = {
  ...singleValue<Format>("format"),
  choices: Object.keys(reporters),
  describe: "How to print the results",
  defaultDescription: "pretty",
};

export function createReporter(format: Format = "pretty"): Reporter {
  return reporters[format]();
}
