import type { CharacterSet } from "./character-set.js";

export interface Repeat<Extension = never> {
  readonly kind: "repeat";
  readonly item: Expression<Extension>;
  readonly min: number;
  /** `Infinity` when there is no bound. */
  readonly max: number;
}

/** The syntax tree of a regular expression. A dialect may add nodes of its own. */
export type Expression<Extension = never> =
  | { readonly kind: "character"; readonly set: CharacterSet }
  | {
      readonly kind: "sequence" | "choice";
      readonly items: readonly Expression<Extension>[];
    }
  | Repeat<Extension>
  | Extension;
