// Nothing is lost: what `serialize` makes of a parsed document is valid, says the same, and parses
// to an equal value.
import { isDeepStrictEqual } from "node:util";
import type { GeneratedModule, Schema } from "xsdc";
import { describeErrors, type Fault } from "../verdicts.js";
import { comparer, readDocument } from "./comparison.js";

const STYLES = { plain: {}, indented: { indent: 2 } };

/** Gives a function that returns the texts written for a valid document, or the first fault. */
export function roundTripper(schema: Schema, module: GeneratedModule) {
  const compare = comparer(schema);

  return (bytes: Uint8Array): { written: string[] } | { fault: Fault } => {
    const written: string[] = [];
    let step = "parse";
    const failed = (summary: string, details: string[] = []) => ({
      fault: { summary: `${step}: ${summary}`, details: [...details, ...written.map(excerpt)] },
    });
    try {
      const value = module.parse(bytes);
      step = "reading";
      const original = readDocument(bytes);
      for (const [style, options] of Object.entries(STYLES)) {
        step = style;
        const text = module.serialize(value, options);
        if (written.includes(text)) continue;
        written.push(text);
        const result = module.validate(text);
        if (!result.valid) return failed("the output is invalid", describeErrors(result));
        const difference = compare(original, readDocument(text));
        if (difference) return failed(difference);
        if (!isDeepStrictEqual(module.parse(text), value)) {
          return failed("the output parses to another value");
        }
      }
      return { written };
    } catch (error) {
      const [summary, ...details] = ((error as Error).stack ?? String(error)).split("\n");
      return failed(summary!, details.slice(0, 4));
    }
  };
}

function excerpt(text: string) {
  return `written: ${JSON.stringify(text.slice(0, 1000))}`;
}
