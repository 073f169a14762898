/** An option has a value that does not fit the schema, or that is wrong in itself. */
export class OptionError extends Error {
  override readonly name = "OptionError";
}
