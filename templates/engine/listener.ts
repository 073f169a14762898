import type { Assessment } from "./assessment.js";
import type { Observer } from "./observer.js";

/** Follows documents as they are validated. It keeps nothing of one, so it serves any number. */
export interface Listener {
  /** For the validator, which calls it once for each document. */
  readonly attach: (assessment: Assessment) => Observer;
}
