const encoder = /* @__PURE__ */ new TextEncoder();
const decoder = /* @__PURE__ */ new TextDecoder("utf-8", { ignoreBOM: true });
/** Up to this length, copying ASCII costs less than a call of the encoder or the decoder. */
const SHORT_TEXT = 40;

export const NO_BYTES: Uint8Array = /* @__PURE__ */ new Uint8Array(0);

/** Whether the text ends in the first half of a surrogate pair, which cannot be encoded alone. */
export function endsInHighSurrogate(text: string): boolean {
  return (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800;
}

export function encodeUtf8(text: string): Uint8Array {
  return encoder.encode(text);
}

/** Returns the number of bytes written. `target` needs three for each UTF-16 code unit. */
export function encodeUtf8Into(
  text: string,
  target: Uint8Array,
  offset: number,
): number {
  if (text.length <= SHORT_TEXT) {
    let all = 0;
    for (let index = 0; index < text.length; index++)
      all |= target[offset + index] = text.charCodeAt(index);
    if (all < 0x80) return text.length;
  }
  // The library of TypeScript 5.0 has `written` as optional.
  const result: { written?: number } = encoder.encodeInto(
    text,
    target.subarray(offset),
  );
  return result.written!;
}

const codesByLength: (number[] | undefined)[] = [];

export function decodeUtf8(
  bytes: Uint8Array,
  start: number,
  end: number,
): string {
  const length = end - start;
  if (length <= SHORT_TEXT) {
    const codes = (codesByLength[length] ??= new Array<number>(length).fill(0));
    let all = 0;
    for (let index = 0; index < length; index++)
      all |= codes[index] = bytes[start + index]!;
    if (all < 0x80) return String.fromCharCode(...codes);
  }
  try {
    return decoder.decode(bytes.subarray(start, end));
  } catch (cause) {
    // A lenient decoder fails for no other cause, and each platform says it in its own way.
    throw new RangeError("Invalid string length", { cause });
  }
}

/** The length of the sequence that a lead byte starts. */
export function sequenceLength(lead: number): number {
  return lead < 0x80 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

/** The code point at `index` of well-formed UTF-8. */
export function codePointAt(bytes: Uint8Array, index: number): number {
  const lead = bytes[index]!;
  if (lead < 0x80) return lead;
  const second = bytes[index + 1]! & 0x3f;
  if (lead < 0xe0) return ((lead & 0x1f) << 6) | second;
  const third = bytes[index + 2]! & 0x3f;
  if (lead < 0xf0) return ((lead & 0x0f) << 12) | (second << 6) | third;
  return (
    ((lead & 0x07) << 18) |
    (second << 12) |
    (third << 6) |
    (bytes[index + 3]! & 0x3f)
  );
}

export function countCodePoints(
  bytes: Uint8Array,
  start: number,
  end: number,
): number {
  let count = 0;
  for (let index = start; index < end; index++)
    if ((bytes[index]! & 0xc0) !== 0x80) count++;
  return count;
}
