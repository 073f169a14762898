// Character classes: XML Schema part 2, appendix G.4 (F.1 in XSD 1.0).
import { NAME_REST_RANGES, NAME_START_RANGES } from "../xml/characters.js";
import {
  ALL_CHARACTERS,
  characterRange,
  type CharacterSet,
  complementOf,
  differenceOf,
  unionOf,
} from "./character-set.js";
import { type Cursor, PatternFault } from "./cursor.js";
import { unicodeBlock, unicodeCategory, wordCharacters } from "./unicode.js";

const CONTROL_ESCAPES: Readonly<Record<string, number>> = {
  n: 0x0a,
  r: 0x0d,
  t: 0x09,
};

function fromInclusiveRanges(ranges: readonly number[]): CharacterSet {
  return ranges.map((codePoint, index) => codePoint + (index % 2));
}

function multiCharacterEscape(letter: string): CharacterSet | undefined {
  switch (letter) {
    case "s":
      return [0x09, 0x0b, 0x0d, 0x0e, 0x20, 0x21];
    case "i":
      return fromInclusiveRanges(NAME_START_RANGES);
    case "c":
      return unionOf(
        [NAME_START_RANGES, NAME_REST_RANGES].map(fromInclusiveRanges),
      );
    case "d":
      return unicodeCategory("Nd");
    case "w":
      return wordCharacters();
    default:
      return undefined;
  }
}

export class ClassParser {
  protected readonly cursor: Cursor;
  private readonly xsdVersion: "1.0" | "1.1";

  constructor(cursor: Cursor, xsdVersion: "1.0" | "1.1") {
    this.cursor = cursor;
    this.xsdVersion = xsdVersion;
  }

  /** A `charClassExpr`, from its opening bracket. */
  classExpression(): CharacterSet {
    const { cursor } = this;
    cursor.expect("[");
    const isNegative = cursor.accept("^");
    const parts = [this.groupPart(true)];
    while (!this.endsGroup(0)) parts.push(this.groupPart(false));
    let set = isNegative ? complementOf(unionOf(parts)) : unionOf(parts);
    if (cursor.accept("-")) {
      set = differenceOf(
        set,
        cursor.nested(() => this.classExpression()),
      );
    }
    cursor.expect("]");
    return set;
  }

  /** From the backslash. A single-character escape gives its code point. */
  escape(): number | CharacterSet {
    const { cursor } = this;
    const start = cursor.index++;
    if (cursor.peek() === "") throw cursor.expected("a character to escape");
    const character = cursor.take();
    if (!/[A-Za-z0-9]/.test(character)) {
      if (!"\\|.?*+(){}-[]^".includes(character)) {
        const message = `"\\${character}" is not an escape: write "${character}" alone`;
        cursor.tolerated.push(new PatternFault(message, start));
      }
      return character.codePointAt(0)!;
    }
    const control = CONTROL_ESCAPES[character];
    if (control !== undefined) return control;
    const letter = character.toLowerCase();
    const set =
      letter === "p" ? this.property(start) : multiCharacterEscape(letter);
    if (set !== undefined)
      return letter === character ? set : complementOf(set);
    // An unknown block and its complement both match everything.
    if (letter === "p") return ALL_CHARACTERS;
    throw new PatternFault(
      `"\\${character}" is not an escape in XML Schema`,
      start,
    );
  }

  /** What a range matches. A dialect that ignores case adds to it. */
  protected range(first: number, last: number): CharacterSet {
    return characterRange(first, last);
  }

  protected toSet(part: number | CharacterSet): CharacterSet {
    return typeof part === "number" ? this.range(part, part) : part;
  }

  private property(start: number): CharacterSet | undefined {
    const { cursor } = this;
    cursor.expect("{");
    const name = cursor.takeWhile(/[A-Za-z0-9-]/);
    cursor.expect("}");
    if (!/^Is./.test(name)) {
      const category = unicodeCategory(name);
      if (category !== undefined) return category;
      const message = `"${name}" is neither a category such as "Lu" nor a block such as "IsGreek"`;
      throw new PatternFault(message, start);
    }
    const block = unicodeBlock(name.slice(2));
    if (block === undefined) {
      const message = `"${name}" names no Unicode block`;
      // XSD 1.0 lists the blocks; XSD 1.1 leaves room for those that Unicode will add.
      if (this.xsdVersion === "1.0") throw new PatternFault(message, start);
      cursor.warnings.push(
        new PatternFault(`${message}, so it matches any character`, start),
      );
    }
    return block;
  }

  private endsGroup(ahead: number): boolean {
    const character = this.cursor.peek(ahead);
    if (character === "-") return this.cursor.peek(ahead + 1) === "[";
    return character === "]" || character === "";
  }

  private groupPart(isFirst: boolean): CharacterSet {
    const { cursor } = this;
    const start = cursor.index;
    if (this.endsGroup(0)) throw cursor.expected("a character of the class");
    const startsWithHyphen = cursor.peek() === "-";
    const first = this.character();
    if (typeof first !== "number") return first;
    if (cursor.peek() !== "-" || this.endsGroup(0) || this.endsGroup(1)) {
      // XSD 1.1 takes a hyphen anywhere that it cannot be part of a range.
      if (
        startsWithHyphen &&
        this.xsdVersion === "1.0" &&
        !isFirst &&
        !this.endsGroup(0)
      ) {
        const message = `in XSD 1.0, "-" must be first or last in a class, or be written "\\-"`;
        cursor.tolerated.push(new PatternFault(message, start));
      }
      return this.toSet(first);
    }
    cursor.index++;
    if (startsWithHyphen || cursor.peek() === "-") {
      throw new PatternFault(
        `"-" must be written "\\-" to start or end a range`,
        start,
      );
    }
    const last = this.character();
    if (typeof last !== "number") {
      throw new PatternFault("a range must end in a single character", start);
    }
    if (last < first)
      throw new PatternFault("the range ends before it starts", start);
    return this.range(first, last);
  }

  private character(): number | CharacterSet {
    const { cursor } = this;
    if (cursor.peek() === "\\") return this.escape();
    if (cursor.peek() === "[") {
      throw new PatternFault(
        `"[" must be written "\\[" in a class`,
        cursor.index,
      );
    }
    return cursor.take().codePointAt(0)!;
  }
}
