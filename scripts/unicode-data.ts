// Derives the Unicode tables of patterns from the pinned package: npx tsx scripts/unicode-data.ts
import { readdirSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { distances, writeSets } from "../src/automata/patterns/tables.js";
import { packNumbers } from "../templates/content/packing.js";
import { blockKey } from "../templates/patterns/unicode.js";

const VERSION = "17.0.0";
const PACKAGE = new URL(`../node_modules/@unicode/unicode-${VERSION}/`, import.meta.url);

export const UNICODE_DATA_FILE = new URL("../templates/patterns/unicode-data.ts", import.meta.url);

// XML Schema leaves out Cs, the surrogates.
const CATEGORY_NAMES = {
  Lu: "Uppercase_Letter",
  Ll: "Lowercase_Letter",
  Lt: "Titlecase_Letter",
  Lm: "Modifier_Letter",
  Lo: "Other_Letter",
  Mn: "Nonspacing_Mark",
  Mc: "Spacing_Mark",
  Me: "Enclosing_Mark",
  Nd: "Decimal_Number",
  Nl: "Letter_Number",
  No: "Other_Number",
  Pc: "Connector_Punctuation",
  Pd: "Dash_Punctuation",
  Ps: "Open_Punctuation",
  Pe: "Close_Punctuation",
  Pi: "Initial_Punctuation",
  Pf: "Final_Punctuation",
  Po: "Other_Punctuation",
  Zs: "Space_Separator",
  Zl: "Line_Separator",
  Zp: "Paragraph_Separator",
  Sm: "Math_Symbol",
  Sc: "Currency_Symbol",
  Sk: "Modifier_Symbol",
  So: "Other_Symbol",
  Cc: "Control",
  Cf: "Format",
  Co: "Private_Use",
  Cn: "Unassigned",
};

async function entry(key: string, folder: string): Promise<string> {
  const module = await import(new URL(`${folder}/ranges.mjs`, PACKAGE).href);
  const ranges: { begin: number; end: number }[] = module.default;
  const boundaries = ranges.flatMap(({ begin, end }) => [begin, end]);
  return `  ${key}: ${packedLiteral(distances(boundaries))},\n`;
}

function packedLiteral(numbers: number[]): string {
  const lines = packNumbers(numbers).match(/.{1,100}/g)!;
  return lines.map((line) => `"${line}"`).join(" +\n    ");
}

async function table(name: string, entries: Promise<string>[]): Promise<string> {
  const body = (await Promise.all(entries)).join("");
  return `\n// prettier-ignore\nexport const ${name}: Readonly<Record<string, string>> = {\n${body}};\n`;
}

async function caseMapping(folder: string): Promise<Map<number, number | number[]>> {
  return (await import(new URL(`${folder}/code-points.mjs`, PACKAGE).href)).default;
}

/** The groups of characters that the full case mapping takes to the same string. */
async function sharingCase(name: string): Promise<number[][]> {
  const mapping = new Map([
    ...(await caseMapping(`Simple_Case_Mapping/${name}`)),
    ...(await caseMapping(`Special_Casing/${name}`)),
  ]);
  const groups = new Map<string, number[]>();
  for (const member of new Set([...mapping].flat(2))) {
    const key = String(mapping.get(member) ?? member);
    groups.set(key, [...(groups.get(key) ?? []), member]);
  }
  return [...groups.values()].filter((group) => group.length > 1);
}

async function caseVariants(): Promise<string> {
  const groups = [...(await sharingCase("Lowercase")), ...(await sharingCase("Uppercase"))];
  const distinct = new Map(groups.map((group) => [group.sort((a, b) => a - b).join(), group]));
  return (
    "\n/** Groups of code points that share their lower or their upper case, for `readSets`. */\n" +
    `// prettier-ignore\nexport const CASE_VARIANTS: string = ${packedLiteral(writeSets([...distinct.values()]))};\n`
  );
}

export async function unicodeDataSource(): Promise<string> {
  const categories = Object.entries(CATEGORY_NAMES).map(([key, name]) =>
    entry(key, `General_Category/${name}`),
  );
  const blocks = readdirSync(new URL("Block", PACKAGE))
    .filter((name) => !name.includes(".") && name !== "No_Block")
    .sort()
    .map((name) => entry(blockKey(name), `Block/${name}`));
  return (
    `// From the Unicode Character Database ${VERSION}, by scripts/unicode-data.ts. Do not edit.\n` +
    "// Each character set is packed as the distances between its boundaries.\n" +
    (await table("CATEGORIES", categories)) +
    (await table("BLOCKS", blocks)) +
    (await caseVariants())
  );
}

if (import.meta.url === pathToFileURL(process.argv[1] ?? "").href) {
  writeFileSync(UNICODE_DATA_FILE, await unicodeDataSource());
}
