import type { Fault } from "../engine/errors.js";

/** Ends the reading of a document: it is ill-formed, or past a limit. */
export class FatalError extends Error implements Fault {
  readonly code: string;
  readonly offset: number;

  constructor(code: string, message: string, offset: number) {
    super(message);
    this.code = code;
    this.offset = offset;
  }
}

/** Thrown when a token runs past the input so far. It is scanned afresh once there is more. */
export const NEEDS_INPUT: Error = /* @__PURE__ */ new Error(
  "more input is needed",
);
