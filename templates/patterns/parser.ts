// Regular expressions: XML Schema part 2, appendix G (F in XSD 1.0). The parser is part of the
// runtime because XPath's dialect extends this one, and may compute its expressions.
import {
  type CharacterSet,
  CODE_POINT_LIMIT,
  unionOf,
} from "./character-set.js";
import { ClassParser } from "./class-parser.js";
import { PatternFault } from "./cursor.js";
import type { Expression } from "./expression.js";
import type { XPathNode } from "./search-expression.js";

const ALL_BUT_LINE_ENDS: CharacterSet = [
  0,
  0x0a,
  0x0b,
  0x0d,
  0x0e,
  CODE_POINT_LIMIT,
];

/** No value is longer than this, so a larger count means the same. */
function clampCount(count: bigint): number {
  return Math.min(Number(count), 2 ** 48);
}

export class PatternParser<
  Extension extends XPathNode = never,
> extends ClassParser {
  /** Throws a `PatternFault`. */
  parse(): Expression<Extension> {
    const expression = this.choice();
    if (this.cursor.peek() === ")") {
      throw new PatternFault(
        `")" closes no group: write "\\)" to match it`,
        this.cursor.index,
      );
    }
    return expression;
  }

  protected choice(): Expression<Extension> {
    const items = [this.branch()];
    while (this.cursor.accept("|")) items.push(this.branch());
    // As one class, a choice of characters can be counted instead of copied.
    const sets = items.flatMap((item) =>
      item.kind === "character" ? [item.set] : [],
    );
    if (sets.length === items.length)
      return { kind: "character", set: unionOf(sets) };
    return items.length === 1 ? items[0]! : { kind: "choice", items };
  }

  private branch(): Expression<Extension> {
    const items: Expression<Extension>[] = [];
    while (/[^|)]/.test(this.cursor.peek()))
      items.push(this.quantified(this.atom()));
    return items.length === 1 ? items[0]! : { kind: "sequence", items };
  }

  protected atom(): Expression<Extension> {
    const { cursor } = this;
    const character = cursor.peek();
    if (character === "[")
      return { kind: "character", set: this.classExpression() };
    if (character === "\\")
      return { kind: "character", set: this.toSet(this.escape()) };
    if ("?*+{}]".includes(character)) {
      const fault = "}]".includes(character)
        ? "closes nothing"
        : "has nothing to repeat";
      const message = `"${character}" ${fault}: write "\\${character}" to match it`;
      throw new PatternFault(message, cursor.index);
    }
    cursor.index++;
    if (character === "(") {
      const group = cursor.nested(() => this.choice());
      cursor.expect(")");
      return group;
    }
    if (character === ".") return { kind: "character", set: ALL_BUT_LINE_ENDS };
    return { kind: "character", set: this.toSet(character.codePointAt(0)!) };
  }

  protected quantified(item: Expression<Extension>): Expression<Extension> {
    const { cursor } = this;
    const start = cursor.index;
    if (cursor.accept("?")) return { kind: "repeat", item, min: 0, max: 1 };
    if (cursor.accept("*"))
      return { kind: "repeat", item, min: 0, max: Infinity };
    if (cursor.accept("+"))
      return { kind: "repeat", item, min: 1, max: Infinity };
    if (!cursor.accept("{")) return item;
    const min = this.count();
    let max: bigint | undefined = min;
    if (cursor.accept(","))
      max = cursor.peek() === "}" ? undefined : this.count();
    cursor.expect("}");
    if (max !== undefined && max < min) {
      throw new PatternFault(
        `the minimum ${min} is greater than the maximum ${max}`,
        start,
      );
    }
    const bound = max === undefined ? Infinity : clampCount(max);
    return { kind: "repeat", item, min: clampCount(min), max: bound };
  }

  private count(): bigint {
    const digits = this.cursor.takeWhile(/[0-9]/);
    if (digits === "") throw this.cursor.expected("a number");
    return BigInt(digits);
  }
}
