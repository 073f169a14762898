import type { WhiteSpace } from "./simple-type.js";

// Well-formed XML holds no other character up to the space, so `byte <= SPACE` tests for whitespace.
export const SPACE = 0x20;

export function normalize(text: string, whiteSpace: WhiteSpace): string {
  if (whiteSpace === "preserve") return text;
  if (whiteSpace === "replace") return text.replace(/[\t\n\r]/g, " ");
  return text.replace(/[\t\n\r ]+/g, " ").replace(/^ | $/g, "");
}

/** The items of a list. */
export function splitItems(text: string): string[] {
  return text.match(/[^\t\n\r ]+/g) ?? [];
}
