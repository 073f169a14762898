/** Whether the whole of the well-formed UTF-8 in `bytes[start..end)` matches, in linear time. */
export type Pattern = (
  bytes: Uint8Array,
  start: number,
  end: number,
) => boolean;
