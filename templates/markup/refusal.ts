/** The keys and indexes that lead from the root node to a value: `["value", "item", 2, "sku"]`. */
export type ValuePath = (string | number)[];

/** Why a value has no XML form. Whoever catches it knows where the value stands. */
export class Refusal extends Error {
  readonly code: string;
  /** From the value in hand to the part at fault. */
  readonly steps: ValuePath;

  /** `predicate` ends a sentence whose subject is the part at fault: "must be a string". */
  constructor(code: string, predicate: string, ...steps: ValuePath) {
    super(predicate);
    this.code = code;
    this.steps = steps;
  }
}
