/**
 * What Java, .NET, iconv and Python call the encodings, in lower case and without punctuation.
 * The first match is replaced. Names that TextDecoder reads rightly as they are need no row.
 */
const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  // TextDecoder takes these three for windows-1252 and for UTF-16LE.
  [/^((us)?ascii7?|us|iso646us|ansix3419(68|86)|cp367)$/, "us-ascii"],
  [/^(iso88591|(iso)?latin1|l1|cp(819|28591)|isoir100)$/, "iso-8859-1"],
  [/^(utf16|(iso10646)?ucs2|unicode)$/, "utf-16"],
  [/^(utf16|ucs2|unicode)(b|l)(e|ig|ittle)(unmarked)?$/, "utf-16$2e"],
  [/^(utf8(sig|bom)?|cp65001)$/, "utf-8"],
  [/^(iso885916|l(atin)?10)$/, "iso-8859-16"],
  [/^(latin[09]|cp(923|28605))$/, "l9"],
  [/^l(atin)?7$/, "iso885913"],
  [/^l(atin)?8$/, "iso885914"],
  [/^cp2859/, "iso8859"],
  [/^(cp(932|31j)|s(hift)?jis(win)?|mskanji)$/, "sjis"],
  [/^(cp936|euccn|gb2312\d*)$/, "gbk"],
  [/^(cp949|uhc|ksc5601\d*)$/, "euc-kr"],
  [/^(cp950|big5hkscs)$/, "big5"],
  [/^(tis620\d*|cp874)$/, "tis-620"],
  [/^macroman$/, "mac"],
  [/^maccyrillic$/, "x-mac-cyrillic"],
  [/^iso2022/, "iso-2022-"],
  [/^(koi8|euc)/, "$1-"],
];

/** One name for all spellings of an encoding; undefined if there is no decoder for it. */
export function canonicalEncoding(name: string): string | undefined {
  if (/^utf-8$/i.test(name)) return "utf-8";
  const bare = name
    .toLowerCase()
    .replace(/^(x-|cs)|[-_.]/g, "")
    .replace(/^(ms|ibm|(ms)?win(dows)?)(?=\d)/, "cp");
  const row = SPELLINGS.find(([spelling]) => spelling.test(bare));
  const respelled = row ? bare.replace(row[0], row[1]) : bare;
  if (/^(us-ascii|iso-8859-16?|utf-16)$/.test(respelled)) return respelled;
  for (const label of [respelled, name]) {
    try {
      return new TextDecoder(label).encoding;
    } catch {
      // Try the next spelling.
    }
  }
  return undefined;
}
