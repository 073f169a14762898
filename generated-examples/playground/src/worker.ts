import { safeParse as article } from "../../article/generated/index.js";
import { safeParse as invoice, type SafeParseResult } from "../../invoice/generated/index.js";
import { safeParse as shipment } from "../../shipment/generated/index.js";
import { formatValue } from "./format-value.js";
import type { Input, Job, Outcome, SchemaName } from "./messages.js";

type Parser = (input: Input, options: { maxErrors: number }) => SafeParseResult<unknown>;

const MAX_ERRORS = 100;
const parsers: Record<SchemaName, Parser> = { article, invoice, shipment };

function check({ schema, input }: Job): Outcome {
  // One error more than is listed tells whether the list is complete.
  const result = parsers[schema](input, { maxErrors: MAX_ERRORS + 1 });
  if (result.valid) return { kind: "valid", value: formatValue(result.root) };
  const errors = result.errors
    .slice(0, MAX_ERRORS)
    .sort((a, b) => a.line - b.line || a.column - b.column);
  return { kind: "invalid", errors, more: result.errors.length > MAX_ERRORS };
}

addEventListener("message", (event: MessageEvent<Job>) => postMessage(check(event.data)));
