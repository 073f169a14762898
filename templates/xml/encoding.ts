import { canonicalEncoding } from "./encoding-names.js";
import { decodeUtf8, encodeUtf8 } from "./utf8.js";

/** The encoding is not supported, or the first bytes contradict the XML declaration. */
export class EncodingError extends Error {
  override readonly name = "EncodingError";
}

/** Bytes that are invalid in the encoding come out as U+FFFF, which XML allows nowhere. */
export type Decoder = (chunk: Uint8Array, last: boolean) => string;

const INVALID = "\uffff";
const REPLACEMENT = "\ufffd";
const DECLARATION =
  /^<\?xml(?=\s)[^>]*?\sencoding\s*=\s*(["'])([A-Za-z][\w.-]*)\1/;

/** The characters of the bytes 0x80 to 0x9F; the other bytes are as in ISO-8859-1. */
const WINDOWS_1252 =
  "€\uffff‚ƒ„…†‡ˆ‰Š‹Œ\uffffŽ\uffff\uffff‘’“”•–—˜™š›œ\uffffžŸ";
/** Those of the bytes from 0xA0. Node has no decoder for it. */
const ISO_8859_16 =
  "\xa0ĄąŁ€„Š§š©Ș«Ź\xadźŻ°±ČłŽ”¶·žčș»ŒœŸżÀÁÂĂÄĆÆÇÈÉÊËÌÍÎÏĐŃÒÓÔŐÖŚŰÙÚÛÜĘȚßàáâăäćæçèéêëìíîïđńòóôőöśűùúûüęțÿ";

const USUAL_DECLARATIONS = /* @__PURE__ */ [
  '<?xml version="1.0" encoding="UTF-8"?>',
  '<?xml version="1.0" encoding="utf-8"?>',
  '<?xml version="1.0"?>',
].map((text) => encodeUtf8(text));

/** The length of the XML declaration at the start, if it is one that need not be parsed; else 0. */
export function usualDeclarationLength(bytes: Uint8Array): number {
  for (const usual of USUAL_DECLARATIONS) {
    let index = 0;
    while (index < usual.length && bytes[index] === usual[index]) index++;
    if (index === usual.length) return index;
  }
  return 0;
}

/**
 * Finds the encoding as appendix F of XML 1.0 does. The first `length` bytes reach at least to the
 * end of the XML declaration. `markLength` is the size of the byte-order mark, which the caller skips.
 */
export function detectEncoding(
  bytes: Uint8Array,
  length: number = bytes.length,
): {
  encoding: string;
  markLength: number;
} {
  const startsPlainly = bytes[0] === 0x3c && bytes[1] !== 0;
  if (startsPlainly && (bytes[1] !== 0x3f || usualDeclarationLength(bytes) > 0))
    return { encoding: "utf-8", markLength: 0 };
  const head = bytes.subarray(0, length);
  const start = startsPlainly
    ? ""
    : String.fromCharCode(...head.subarray(0, 4));
  if (/^(\0\0(\xfe\xff|\0<)|(\xff\xfe|<\0)\0\0)/.test(start))
    throw unsupported("UTF-32");
  if (start === "Lo\xa7\x94") throw unsupported("EBCDIC");
  const markLength = /^(\xef\xbb\xbf|\xfe\xff|\xff\xfe|)/.exec(start)![0]
    .length;
  let found = "utf-8";
  if (/^(\xfe\xff|\0<)/.test(start)) found = "utf-16be";
  if (/^(\xff\xfe|<\0)/.test(start)) found = "utf-16le";

  let end = head.indexOf(0x3e);
  if (end < 0) end = head.length;
  const text = startsPlainly
    ? decodeUtf8(head, 0, end)
    : new TextDecoder(found).decode(head.subarray(0, end));
  const name = DECLARATION.exec(text)?.[2];
  if (name === undefined) return { encoding: found, markLength };
  const declared = canonicalEncoding(name);
  if (declared === undefined) throw unsupported(name);
  const certain = markLength > 0 || found !== "utf-8";
  if (certain ? !found.startsWith(declared) : declared.startsWith("utf-16")) {
    const actual = certain
      ? found.toUpperCase()
      : "an encoding that extends ASCII";
    throw new EncodingError(
      `the XML declaration says "${name}", but the bytes are in ${actual}`,
    );
  }
  return { encoding: certain ? found : declared, markLength };
}

function unsupported(name: string): EncodingError {
  return new EncodingError(
    `the encoding "${name}" is not supported; save the file as UTF-8`,
  );
}

/** A streaming decoder for an encoding that `detectEncoding` gave. */
export function createDecoder(encoding: string): Decoder {
  switch (encoding) {
    case "iso-8859-1":
      return decodeLatin1;
    case "us-ascii":
      return (chunk) => decodeLatin1(chunk).replace(/[\x80-\xff]/g, INVALID);
    case "windows-1252":
      // Some versions of Node decode this one as ISO-8859-1.
      return latin1Variant(/[\x80-\x9f]/g, 0x80, WINDOWS_1252);
    case "iso-8859-16":
      return latin1Variant(/[\xa0-\xff]/g, 0xa0, ISO_8859_16);
    case "euc-kr": {
      // Node lacks the syllables that windows-949 adds, and would give controls for their bytes.
      const decode = platformDecoder(encoding, []);
      return (chunk, last) =>
        decode(chunk, last).replace(/[\x80-\x9f]/g, INVALID);
    }
    case "shift_jis":
    case "ibm866": {
      // Node exchanges three controls, as IBM's code pages do. Other platforms need no mending.
      const decode = platformDecoder(encoding, []);
      const given = decode(Uint8Array.of(0x1a, 0x1c, 0x7f), false);
      return (chunk, last) =>
        decode(chunk, last).replace(
          new RegExp(`[${given}]`, "g"),
          (c) => "\x1a\x1c\x7f"[given.indexOf(c)]!,
        );
    }
    case "utf-8":
      return platformDecoder(encoding, [0xef, 0xbf, 0xbd]);
    case "utf-16be":
      return platformDecoder(encoding, [0xff, 0xfd]);
    case "utf-16le":
      return platformDecoder(encoding, [0xfd, 0xff]);
    case "gbk":
    case "gb18030":
      return platformDecoder("gb18030", [0x84, 0x31, 0xa4, 0x37]);
    default:
      return platformDecoder(encoding, []);
  }
}

function latin1Variant(
  range: RegExp,
  first: number,
  characters: string,
): Decoder {
  return (chunk) =>
    decodeLatin1(chunk).replace(
      range,
      (c) => characters[c.charCodeAt(0) - first]!,
    );
}

function decodeLatin1(chunk: Uint8Array): string {
  // Most such documents are all ASCII.
  const text = decodeUtf8(chunk, 0, chunk.length);
  if (text.length === chunk.length && !text.includes(REPLACEMENT)) return text;
  const units = new Uint8Array(chunk.length * 2);
  for (let index = 0; index < chunk.length; index++)
    units[index * 2] = chunk[index]!;
  return new TextDecoder("utf-16le").decode(units);
}

/**
 * TextDecoder gives U+FFFD for invalid bytes, but a document may hold that character too, as
 * `genuine`. The last byte of each such sequence is decoded alone to tell the two apart.
 */
function platformDecoder(
  encoding: string,
  genuine: readonly number[],
): Decoder {
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  const lastByte = genuine.at(-1);
  const marked = (text: string): string =>
    text.replaceAll(REPLACEMENT, INVALID);
  const decode = (bytes: Uint8Array, stream: boolean): string => {
    try {
      return decoder.decode(bytes, { stream });
    } catch {
      // Node throws when a tiny chunk shows that the bytes held over before it were invalid.
      return INVALID;
    }
  };
  if (lastByte === undefined)
    return (chunk, last) => marked(decode(chunk, !last));
  let previous: number[] = [];
  return (chunk, last) => {
    const byteAt = (index: number): number | undefined =>
      index < 0 ? previous.at(index) : chunk[index];
    let text = "";
    let start = 0;
    for (
      let end = chunk.indexOf(lastByte);
      end >= 0;
      end = chunk.indexOf(lastByte, end + 1)
    ) {
      if (
        genuine.some(
          (byte, index) => byteAt(end + 1 - genuine.length + index) !== byte,
        )
      )
        continue;
      text += marked(decode(chunk.subarray(start, end), true));
      start = end + 1;
      const completed = decode(chunk.subarray(end, start), true);
      text += marked(completed.slice(0, -1)) + completed.slice(-1);
    }
    previous = [...previous, ...chunk.subarray(-3)].slice(-3);
    return text + marked(decode(chunk.subarray(start), !last));
  };
}
