import type { CharacterSet } from "./character-set.js";

export interface Repeat {
  readonly kind: "repeat";
  readonly item: Expression;
  readonly min: number;
  /** `Infinity` when there is no bound. */
  readonly max: number;
}

/** The syntax tree of a regular expression. */
export type Expression =
  | { readonly kind: "character"; readonly set: CharacterSet }
  | { readonly kind: "sequence" | "choice"; readonly items: readonly Expression[] }
  | Repeat;
