import { howToRaise } from "../model/limits.js";

/** A static error. The offset counts UTF-16 code units from the start of the expression. */
export class XPathFault extends Error {
  readonly code: string;
  readonly offset: number;

  constructor(code: string, message: string, offset: number) {
    super(message);
    this.code = code;
    this.offset = offset;
  }
}

export function checkDepth(depth: number, maxDepth: number, offset: number): void {
  if (depth <= maxDepth) return;
  const message = `the expression is nested more than ${maxDepth} levels deep`;
  throw new XPathFault("limit-xpath-depth", message + howToRaise("maxExpressionDepth"), offset);
}
