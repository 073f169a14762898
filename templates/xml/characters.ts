// The character classes of XML 1.0, fifth edition. Ranges are pairs: first, last, first, last, ...

// prettier-ignore
export const NAME_START_RANGES: readonly number[] = [
  0x3a, 0x3a, 0x41, 0x5a, 0x5f, 0x5f, 0x61, 0x7a, 0xc0, 0xd6, 0xd8, 0xf6, 0xf8, 0x2ff, 0x370, 0x37d,
  0x37f, 0x1fff, 0x200c, 0x200d, 0x2070, 0x218f, 0x2c00, 0x2fef, 0x3001, 0xd7ff, 0xf900, 0xfdcf,
  0xfdf0, 0xfffd, 0x10000, 0xeffff,
];

/** What a name may hold after its first character, besides `NAME_START_RANGES`. */
// prettier-ignore
export const NAME_REST_RANGES: readonly number[] = [
  0x2d, 0x2e, 0x30, 0x39, 0xb7, 0xb7, 0x300, 0x36f, 0x203f, 0x2040,
];

function inRanges(ranges: readonly number[], codePoint: number): boolean {
  for (
    let index = 0;
    index < ranges.length && codePoint >= ranges[index]!;
    index += 2
  ) {
    if (codePoint <= ranges[index + 1]!) return true;
  }
  return false;
}

export function isNameStartCharacter(codePoint: number): boolean {
  return inRanges(NAME_START_RANGES, codePoint);
}

export function isNameCharacter(codePoint: number): boolean {
  return (
    inRanges(NAME_START_RANGES, codePoint) ||
    inRanges(NAME_REST_RANGES, codePoint)
  );
}

export function isWhiteSpace(codePoint: number): boolean {
  return (
    codePoint === 0x20 ||
    codePoint === 0x0a ||
    codePoint === 0x09 ||
    codePoint === 0x0d
  );
}

/** XML 1.1 adds the control characters, which only a reference can give. */
export function isCharacter(codePoint: number, isXml11 = false): boolean {
  if (codePoint < 0x20)
    return isXml11 ? codePoint > 0 : isWhiteSpace(codePoint);
  if (codePoint < 0x10000)
    return codePoint < 0xd800 || (codePoint > 0xdfff && codePoint < 0xfffe);
  return codePoint <= 0x10ffff;
}

/** Bits of `BYTE_CLASSES`. They hold for ASCII alone; the colon has neither. */
export const NC_NAME_START = 1;
export const NC_NAME_PART = 2;

export const BYTE_CLASSES: Uint8Array = /* @__PURE__ */ Uint8Array.from(
  { length: 256 },
  (_, byte) => {
    if (byte >= 0x80 || byte === 0x3a) return 0;
    return (
      (isNameStartCharacter(byte) ? NC_NAME_START : 0) |
      (isNameCharacter(byte) ? NC_NAME_PART : 0)
    );
  },
);
