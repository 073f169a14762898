// XPath's dialect of regular expressions: Functions and Operators, section 7.6.1.
import {
  ALL_CHARACTERS,
  type CharacterSet,
  CODE_POINT_LIMIT,
} from "./character-set.js";
import { Cursor, PatternFault } from "./cursor.js";
import { PatternParser } from "./parser.js";
import {
  LINE_END,
  LINE_START,
  type SearchExpression,
  TEXT_END,
  TEXT_START,
  type XPathNode,
} from "./search-expression.js";
import { withCaseVariants } from "./unicode.js";

const ALL_BUT_NEWLINE: CharacterSet = [0, 0x0a, 0x0b, CODE_POINT_LIMIT];

export function areFlags(flags: string): boolean {
  return /^[smix]*$/.test(flags);
}

/** The flag "x" spares only what stands in a character class. */
function removeWhiteSpace(pattern: string): string {
  let kept = "";
  let depth = 0;
  let isEscaped = false;
  for (const character of pattern) {
    if (depth === 0 && " \t\n\r".includes(character)) continue;
    kept += character;
    if (isEscaped) isEscaped = false;
    else if (character === "\\") isEscaped = true;
    else if (character === "[") depth++;
    else if (character === "]") depth--;
  }
  return kept;
}

export class SearchParser extends PatternParser<XPathNode> {
  hasBackReference = false;
  private readonly flags: string;
  private groupCount = 0;
  private readonly closedGroups = new Set<number>();

  constructor(pattern: string, flags: string, maxNesting?: number) {
    super(
      new Cursor(
        flags.includes("x") ? removeWhiteSpace(pattern) : pattern,
        maxNesting,
      ),
      "1.1",
    );
    this.flags = flags;
  }

  override parse(): SearchExpression {
    const expression = super.parse();
    const [fault] = [...this.cursor.tolerated, ...this.cursor.warnings];
    if (fault !== undefined) throw fault;
    return expression;
  }

  override escape(): number | CharacterSet {
    if (this.cursor.peek(1) !== "$") return super.escape();
    this.cursor.index += 2;
    return 0x24;
  }

  protected override range(first: number, last: number): CharacterSet {
    const set = super.range(first, last);
    return this.flags.includes("i") ? withCaseVariants(set) : set;
  }

  protected override atom(): SearchExpression {
    const { cursor, flags } = this;
    const hasLines = flags.includes("m");
    if (cursor.accept("^"))
      return { kind: "anchor", place: hasLines ? LINE_START : TEXT_START };
    if (cursor.accept("$"))
      return { kind: "anchor", place: hasLines ? LINE_END : TEXT_END };
    if (cursor.accept(".")) {
      return {
        kind: "character",
        set: flags.includes("s") ? ALL_CHARACTERS : ALL_BUT_NEWLINE,
      };
    }
    if (cursor.peek() === "\\" && /[1-9]/.test(cursor.peek(1)))
      return this.backReference();
    if (cursor.peek() !== "(") return super.atom();
    const group = ++this.groupCount;
    const item = super.atom();
    this.closedGroups.add(group);
    return { kind: "group", group, item };
  }

  protected override quantified(item: SearchExpression): SearchExpression {
    const piece = super.quantified(item);
    const isReluctant = piece.kind === "repeat" && this.cursor.accept("?");
    return isReluctant ? { ...piece, kind: "reluctant" } : piece;
  }

  private backReference(): SearchExpression {
    const { cursor } = this;
    const start = cursor.index++;
    let group = Number(cursor.take());
    while (
      /\d/.test(cursor.peek()) &&
      group * 10 + Number(cursor.peek()) <= this.groupCount
    ) {
      group = group * 10 + Number(cursor.take());
    }
    if (!this.closedGroups.has(group)) {
      throw new PatternFault(
        `"\\${group}" refers to no group that ends before it`,
        start,
      );
    }
    this.hasBackReference = true;
    return {
      kind: this.flags.includes("i") ? "caseBlindReference" : "backReference",
      group,
    };
  }
}
