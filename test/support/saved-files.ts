import { gzipSync } from "node:zlib";

export const latin1 = (text: string) => Buffer.from(text, "latin1");
export const utf16le = (text: string) => Buffer.from(text, "utf16le");
export const utf16be = (text: string) => utf16le(text).swap16();
export const declaration = (encoding: string) => `<?xml version="1.0" encoding="${encoding}"?>`;

/** A text, its bytes, and what Java, .NET, iconv and Python call the encoding that gives them. */
const LEGACY_ENCODINGS = [
  ["e", "65", "US-ASCII ASCII ANSI_X3.4-1968 cp367"],
  ["é€", "c3a9e282ac", "UTF-8 UTF8 utf_8 utf-8-sig cp65001"],
  ["é\x80", "e980", "ISO-8859-1 ISO8859_1 ISO_8859-1 iso8859-1 latin-1 latin_1 L1 IBM819 Cp819"],
  ["ł", "b3", "ISO-8859-2 ISO8859_2 latin2 windows-28592"],
  ["ĝ", "f8", "ISO-8859-3 latin-3"],
  ["ā", "e0", "ISO-8859-4 ISO8859_4"],
  ["я", "ef", "ISO-8859-5 ISO8859_5 cyrillic"],
  ["ب", "c8", "ISO-8859-6"],
  ["α", "e1", "ISO-8859-7 greek"],
  ["א", "e0", "ISO-8859-8 iso-8859-8-i"],
  ["ğ", "f0", "ISO-8859-9 ISO8859_9 latin5"],
  ["ŋ", "bf", "ISO-8859-10 latin6"],
  ["ก", "a1", "ISO-8859-11 x-iso-8859-11 TIS-620 TIS620 MS874 x-windows-874 windows-874"],
  ["ą", "e0", "ISO-8859-13 ISO8859_13 latin7"],
  ["ŵ", "f0", "ISO-8859-14 latin8"],
  ["€œ", "a4bd", "ISO-8859-15 ISO8859_15 Latin-9 LATIN0 csISO885915"],
  ["\xa0șțÿ", "a0bafeff", "ISO-8859-16 ISO8859_16 latin10"],
  ["ś", "9c", "windows-1250 Cp1250"],
  ["я", "ff", "windows-1251 CP1251 win-1251 x-cp1251"],
  ["€“é", "8093e9", "windows-1252 Windows-1252 Cp1252 cp-1252 windows1252 WIN1252"],
  ["α", "e1", "windows-1253 Cp1253"],
  ["ğ", "f0", "windows-1254 Cp1254"],
  ["א", "e0", "windows-1255 Cp1255"],
  ["پ", "81", "windows-1256 Cp1256"],
  ["ą", "e0", "windows-1257 Cp1257"],
  ["ư", "fd", "windows-1258 Cp1258"],
  ["я", "d1", "KOI8-R KOI8_R koi8r"],
  ["ї", "a7", "KOI8-U KOI8_U"],
  ["я", "ef", "IBM866 Cp866"],
  ["é", "8e", "macintosh MacRoman x-MacRoman mac_roman"],
  ["я", "df", "x-mac-cyrillic MacCyrillic"],
  [
    "表\\~",
    "955c5c7e",
    "Shift_JIS Shift-JIS shiftjis SJIS x-sjis MS932 CP932 Windows-31J csWindows31J",
  ],
  ["表", "c9bd", "EUC-JP EUC_JP eucJP x-euc-jp"],
  ["表", "1b2442493d1b2842", "ISO-2022-JP ISO2022JP iso2022_jp csISO2022JP"],
  ["中", "d6d0", "GBK GB2312 gb_2312-80 EUC_CN EUC-CN CP936 MS936 x-mswin-936"],
  ["中😀", "d6d09439fc36", "GB18030 gb-18030"],
  ["中", "a4a4", "Big5 BIG-5 MS950 Cp950 x-windows-950 Big5_HKSCS"],
  ["한", "c7d1", "EUC-KR EUC_KR ks_c_5601-1987 MS949 CP949 UHC x-windows-949"],
] as const;

export interface SavedFile {
  name: string;
  /** What `write` was given. */
  text: string;
  content: string | Uint8Array;
}

/** The file that `write` makes of a text, in each encoding and with each line end. */
export function savedForms(write: (text: string) => string): SavedFile[] {
  const text = "é€😀";
  const clean = write(text);
  const declaring = (name: string) => declaration(name) + clean;
  const unicode: [string, string | Uint8Array][] = [
    ["UTF-8, undeclared", Buffer.from(clean)],
    ["UTF-8 with a mark", Buffer.from(`\ufeff${declaring("UTF-8")}`)],
    ["UTF-8 with a mark, undeclared", Buffer.from(`\ufeff${clean}`)],
    ["UTF-16LE, undeclared", utf16le(`\ufeff${clean}`)],
    ["UTF-16BE, undeclared", utf16be(`\ufeff${clean}`)],
    ["CRLF", Buffer.from(clean.replaceAll("\n", "\r\n"))],
    ["CR", Buffer.from(clean.replaceAll("\n", "\r"))],
    ["CRLF in UTF-16", utf16le(`\ufeff${clean.replaceAll("\n", "\r\n")}`)],
    ["a string with its mark", `\ufeff${declaring("UTF-8")}`],
    ["a string that declares UTF-16", declaring("UTF-16")],
    ["a string that declares Shift_JIS", declaring("Shift_JIS")],
    ["a DOCTYPE", `<!DOCTYPE any PUBLIC "-//A//B" "absent.dtd" [<!ENTITY e "e">]>${clean}`],
  ];
  const anyOrder = "UTF-16 utf_16 UTF16 Unicode UCS-2 ISO-10646-UCS-2";
  for (const [encode, names] of [
    [
      utf16le,
      `${anyOrder} UTF-16LE utf_16_le UCS-2LE UnicodeLittle UnicodeLittleUnmarked x-UTF-16LE`,
    ],
    [utf16be, `${anyOrder} UTF-16BE utf_16_be UCS-2BE UnicodeBig UnicodeBigUnmarked unicodeFFFE`],
  ] as const) {
    for (const name of names.split(" ")) {
      unicode.push([`${name}, ${encode.name}`, encode(declaring(name))]);
      unicode.push([`${name}, ${encode.name} with a mark`, encode(`\ufeff${declaring(name)}`)]);
    }
  }
  return [
    ...unicode.map(([name, content]) => ({ name, text, content })),
    ...LEGACY_ENCODINGS.flatMap(([text, hex, names]) => {
      const file = write(Buffer.from(hex, "hex").toString("latin1"));
      return names
        .split(" ")
        .map((name) => ({ name, text, content: latin1(declaration(name) + file) }));
    }),
  ];
}

const HTML_PAGES = {
  "HTML 5": `<!DOCTYPE html>\n<html lang="en"><head><meta charset="utf-8"></head><body>404</body></html>`,
  "a lower-case DOCTYPE": "<!doctype html>\n<title>404 Not Found</title>\n<h1>Not Found</h1>",
  "no html tag": "<!DOCTYPE html>\n<title>404 Not Found</title>\n<h1>Not Found</h1>",
  "HTML 2": `<!DOCTYPE HTML PUBLIC "-//IETF//DTD HTML 2.0//EN">\n<html><body><hr></body></html>`,
  "no DOCTYPE": "<html>\r\n<head><title>502</title></head>\r\n<body><hr></body>\r\n</html>",
  "no quotes": "\n<!-- proxy -->\n<HTML lang=en><P>Error",
  "no ill-formed part": "<html><body><h1>503</h1></body></html>",
  "only a heading": "<h1>Bad Request</h1><p>Try again</p>",
  XHTML: `<?xml version="1.0"?><!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.0 Strict//EN" "xhtml1-strict.dtd">
    <html xmlns="http://www.w3.org/1999/xhtml"><body>a&nbsp;b&copy;</body></html>`,
};

/** Each has a name, the file, and what its one error must say. `write` puts its text in an attribute or an element. */
export function nearMisses(write: (text: string) => string): [string, Uint8Array, RegExp][] {
  const good = write("text");
  return [
    [
      "Latin-1 that claims UTF-8",
      latin1(declaration("UTF-8") + write("Köln")),
      /not UTF-8.*ISO-8859-1/,
    ],
    ["undeclared Latin-1", latin1(write("café")), /not UTF-8.*ISO-8859-1/],
    ["blank lines first", latin1(`\r\n\r\n${declaration("latin1")}${write("é")}`), /blank line/],
    ["a bare ampersand", latin1(write("a & b")), /"&".*"&amp;"/],
    ["a bare ampersand before a reference", latin1(write("a & b &lt; c")), /"&".*"&amp;"/],
    ["a query string", latin1(write("?a=1&b=2")), /"&".*"&amp;"/],
    ["an HTML entity", latin1(write("a&nbsp;b")), /nbsp.* is not declared.*&#160;/],
    ["nothing", latin1(""), /is empty/],
    ["only a mark and a line end", Buffer.from("\ufeff\r\n"), /is empty/],
    ["a truncated file", latin1(good.slice(0, -2)), /truncated/],
    ["gzip", gzipSync(good), /gzip/],
    ["ZIP", latin1("PK\x03\x04\x14\0\0\0\x08\0\xe9"), /ZIP/],
    ["a JSON object", latin1('{"error": "<none>"}'), /JSON/],
    ["a JSON array", latin1("\n[1, 2]"), /JSON/],
    ...Object.entries(HTML_PAGES).map(([name, page]): [string, Uint8Array, RegExp] => [
      `an error page with ${name}`,
      latin1(page),
      /HTML page/,
    ]),
  ];
}

/** Chunks of the given sizes, which repeat. */
export function* split<Input extends string | Uint8Array>(input: Input, sizes: number[]) {
  for (let start = 0, turn = 0; start < input.length; turn++)
    yield input.slice(start, (start += sizes[turn % sizes.length]!)) as Input;
}
