import type { Input, ValidationError } from "../../invoice/generated/index.js";

export type { Input, ValidationError };

export type SchemaName = "invoice" | "article" | "shipment";

/** What the page sends to the worker. */
export interface Job {
  schema: SchemaName;
  input: Input;
}

/** What the worker answers. A value comes as text, so that a large one costs the page little. */
export type Outcome =
  | { kind: "valid"; value: string }
  | { kind: "invalid"; errors: ValidationError[]; more: boolean }
  | { kind: "failed"; reason: string };
