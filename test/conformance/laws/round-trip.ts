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
      const xmlVersion = declaresXml11(bytes) ? "1.1" : "1.0";
      for (const [style, options] of Object.entries(STYLES)) {
        step = style;
        const text = module.serialize(value, { ...options, xmlVersion });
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

/** Without its zeros, the declaration reads alike in UTF-8 and UTF-16. */
function declaresXml11(bytes: Uint8Array) {
  const head = String.fromCharCode(...bytes.subarray(0, 200).filter((byte) => byte > 0));
  return /^[^<]*<\?xml\s+version\s*=\s*["']1\.1["']/.test(head);
}

function excerpt(text: string) {
  return `written: ${JSON.stringify(text.slice(0, 1000))}`;
}
