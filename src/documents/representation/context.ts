import type { Diagnostics } from "../../model/diagnostics.js";
import type { XsdVersion } from "../../model/schema.js";
import type { SourceLocation } from "../../model/source.js";

/** The state of checking one schema document. */
export interface Context {
  readonly xsdVersion: XsdVersion;
  readonly diagnostics: Diagnostics;
  /** Where each `id` was first used. */
  readonly ids: Map<string, SourceLocation>;
}

/** Quotes schema text on one short line. */
export function excerpt(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}...` : text);
}
