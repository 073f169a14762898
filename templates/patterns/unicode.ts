import { unpackNumbers } from "../content/packing.js";
import {
  characterRange,
  type CharacterSet,
  readSets,
  complementOf,
  contains,
  unionOf,
} from "./character-set.js";
import { BLOCKS, CASE_VARIANTS, CATEGORIES } from "./unicode-data.js";

/** Names from earlier versions of Unicode, which schemas still use. */
const FORMER_BLOCKS: Readonly<Record<string, readonly string[]>> = {
  greek: ["greekandcoptic"],
  cyrillicsupplementary: ["cyrillicsupplement"],
  combiningmarksforsymbols: ["combiningdiacriticalmarksforsymbols"],
  privateuse: [
    "privateusearea",
    "supplementaryprivateuseareaa",
    "supplementaryprivateuseareab",
  ],
};

const categories = /* @__PURE__ */ new Map<string, CharacterSet>();
let word: CharacterSet | undefined;
let caseVariants: (readonly number[])[] | undefined;

function unpackSet(packed: string): CharacterSet {
  let boundary = 0;
  return unpackNumbers(packed).map((distance) => (boundary += distance));
}

/** A general category such as `Lu`, or a group of them such as `L`. */
export function unicodeCategory(name: string): CharacterSet | undefined {
  let set = categories.get(name);
  if (set === undefined) {
    const members = Object.entries(CATEGORIES).filter(
      ([key]) => key === name || key[0] === name,
    );
    if (members.length === 0) return undefined;
    set = unionOf(members.map(([, packed]) => unpackSet(packed)));
    categories.set(name, set);
  }
  return set;
}

/** What `\w` matches. */
export function wordCharacters(): CharacterSet {
  return (word ??= complementOf(
    unionOf(["P", "Z", "C"].map((name) => unicodeCategory(name)!)),
  ));
}

/** Unicode compares block names without regard to case, hyphens and underscores. */
export function blockKey(name: string): string {
  return name.toLowerCase().replace(/[-_]/g, "");
}

export function unicodeBlock(name: string): CharacterSet | undefined {
  const key = blockKey(name);
  if (Object.hasOwn(BLOCKS, key)) return unpackSet(BLOCKS[key]!);
  if (!Object.hasOwn(FORMER_BLOCKS, key)) return undefined;
  return unionOf(
    FORMER_BLOCKS[key]!.map((current) => unpackSet(BLOCKS[current]!)),
  );
}

/** Adds each character that has the same lower case or the same upper case as a member. */
export function withCaseVariants(set: CharacterSet): CharacterSet {
  if (caseVariants === undefined) {
    const numbers = unpackNumbers(CASE_VARIANTS);
    let index = 0;
    caseVariants = readSets(() => numbers[index++]!);
  }
  const variants = caseVariants.filter((group) =>
    group.some((member) => contains(set, member)),
  );
  return unionOf([
    set,
    ...variants.flat().map((member) => characterRange(member, member)),
  ]);
}
