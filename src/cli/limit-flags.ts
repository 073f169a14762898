import type { Options } from "yargs";
import { DEFAULT_LIMITS, type LimitOptions } from "../../templates/engine/limits.js";
import { UsageError } from "./failures.js";
import { singleValue } from "./options.js";

const FLAGS: Record<keyof LimitOptions, readonly [flag: string, describe: string]> = {
  maxDepth: ["max-depth", "Levels of nested elements"],
  maxAttributes: ["max-attributes", "Attributes of one element"],
  maxNameLength: ["max-name-length", "Bytes of a name"],
  maxValueLength: ["max-value-length", "Bytes of a value, a tag or a comment"],
  maxDoctypeLength: ["max-doctype-length", "Bytes of the DOCTYPE"],
  maxEntityExpansion: ["max-entity-expansion", "Characters that the DTD adds"],
  maxAssertionNodes: ["max-assertion-nodes", "Nodes held for an assertion"],
  maxXPathSteps: ["max-xpath-steps", "Steps of one XPath"],
};

export const documentLimitFlags: Record<string, Options> = Object.fromEntries(
  Object.entries(FLAGS).map(([option, [flag, describe]]) => [
    flag,
    {
      ...singleValue(flag),
      describe,
      group: "Limits on documents (Infinity lifts one):",
      defaultDescription: String(DEFAULT_LIMITS[option as keyof LimitOptions]),
    },
  ]),
);

export function readDocumentLimits(flags: Readonly<Record<string, unknown>>): LimitOptions {
  const limits: Record<string, number> = {};
  for (const [option, [flag]] of Object.entries(FLAGS)) {
    const text = flags[flag];
    if (typeof text !== "string") continue;
    if (!/^(\d+|Infinity)$/.test(text))
      throw new UsageError(`--${flag} must be a whole number from 0, or Infinity`);
    limits[option] = Number(text);
  }
  return limits;
}
