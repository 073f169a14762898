import picocolors from "picocolors";

export type Colors = ReturnType<typeof picocolors.createColors>;

/** picocolors would decide once for both streams, and colour a pipe in CI or on Windows. */
export function colorsFor(stream: NodeJS.WriteStream): Colors {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const wanted = FORCE_COLOR
    ? !["0", "false"].includes(FORCE_COLOR)
    : Boolean(stream.isTTY) && TERM !== "dumb";
  return picocolors.createColors(wanted && !NO_COLOR);
}
