/** A dynamic error or a type error of XPath. */
export class XPathError extends Error {
  /** As the specifications name it, without a prefix: `FORG0001`. */
  readonly code: string;

  constructor(code: string, message: string) {
    super(message);
    this.name = "XPathError";
    this.code = code;
  }
}
