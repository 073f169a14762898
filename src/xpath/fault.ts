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

/** The compiler recurses over an expression, and so do the tools that read what it emits. */
const MAX_DEPTH = 200;

export function checkDepth(depth: number, offset: number): void {
  if (depth <= MAX_DEPTH) return;
  const message = `the expression is nested more than ${MAX_DEPTH} levels deep`;
  throw new XPathFault("limit-xpath-depth", message, offset);
}
