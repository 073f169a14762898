export const LINE_FEED = 0x0a;
export const CARRIAGE_RETURN = 0x0d;
export const SPACE = 0x20;
export const EXCLAMATION_MARK = 0x21;
export const QUOTATION_MARK = 0x22;
export const NUMBER_SIGN = 0x23;
export const AMPERSAND = 0x26;
export const APOSTROPHE = 0x27;
export const SLASH = 0x2f;
export const COLON = 0x3a;
export const SEMICOLON = 0x3b;
export const LESS_THAN = 0x3c;
export const EQUALS = 0x3d;
export const GREATER_THAN = 0x3e;
export const QUESTION_MARK = 0x3f;
export const RIGHT_BRACKET = 0x5d;

/** Each byte at its own index, for text to borrow. */
export const ASCII: Uint8Array = /* @__PURE__ */ Uint8Array.from(
  { length: 0x80 },
  (_, byte) => byte,
);

// Where a run of plain bytes ends, besides at control characters and beyond ASCII.
export const IN_TEXT = 1;
export const IN_ATTRIBUTE = 2;
export const IN_MARKUP = 4;

const STOPS = /* @__PURE__ */ Uint8Array.from({ length: 256 }, (_, byte) => {
  const among = (characters: string): boolean =>
    characters.includes(String.fromCharCode(byte));
  if (byte >= 0x80 || (byte < SPACE && !among("\t\n\r")))
    return IN_TEXT | IN_ATTRIBUTE | IN_MARKUP;
  return (
    (among("<&]\r") ? IN_TEXT : 0) |
    (among("<&\"'\t\n\r") ? IN_ATTRIBUTE : 0) |
    (among("-?]\r") ? IN_MARKUP : 0)
  );
});

export function isPlainAscii(byte: number, context: number): boolean {
  return (STOPS[byte]! & context) === 0;
}

/** The length of the UTF-8 sequence beyond ASCII at `position`; 0 unless it is an XML character. */
export function characterLength(bytes: Uint8Array, position: number): number {
  const lead = bytes[position]!;
  const second = bytes[position + 1]!;
  if ((second & 0xc0) !== 0x80) return 0;
  if (lead < 0xe0) return lead >= 0xc2 ? 2 : 0;
  const third = bytes[position + 2]!;
  if ((third & 0xc0) !== 0x80) return 0;
  if (lead < 0xf0) {
    if (lead === 0xe0) return second >= 0xa0 ? 3 : 0; // Not overlong.
    if (lead === 0xed) return second < 0xa0 ? 3 : 0; // No surrogate.
    return lead === 0xef && second === 0xbf && third >= 0xbe ? 0 : 3; // Not U+FFFE or U+FFFF.
  }
  const plane = ((lead & 0x0f) << 2) | ((second >> 4) & 3);
  return plane >= 1 && plane <= 16 && (bytes[position + 3]! & 0xc0) === 0x80
    ? 4
    : 0;
}

/** Skips the characters that need no attention in a context. The sentinel stops it too. */
export function skipPlain(
  bytes: Uint8Array,
  position: number,
  context: number,
): number {
  for (;;) {
    let byte = bytes[position]!;
    while ((STOPS[byte]! & context) === 0) byte = bytes[++position]!;
    if (byte < 0x80) return position;
    const length = characterLength(bytes, position);
    if (length === 0) return position;
    position += length;
  }
}

export function skipWhiteSpace(bytes: Uint8Array, position: number): number {
  let byte = bytes[position]!;
  while (
    byte <= 0x20 &&
    (byte === 0x20 || byte === 0x0a || byte === 0x09 || byte === 0x0d)
  ) {
    byte = bytes[++position]!;
  }
  return position;
}
