// Functions and Operators, section 7.6. The pattern and the flags arrive as one `Regex`.
import { PatternFault } from "../../patterns/cursor.js";
import type { Searcher, Slots } from "../../patterns/search-program.js";
import { stringOf } from "../atomics.js";
import { XPathError } from "../error.js";
import type { Atomic, Sequence } from "../items.js";
import { ITEM_STEPS, spend, WRITTEN_PER_STEP } from "../steps.js";
import type { Regex } from "./regex.js";

function using<Result>(
  regex: Regex,
  search: (searcher: Searcher) => Result,
): Result {
  try {
    return search(regex());
  } catch (error) {
    if (!(error instanceof PatternFault)) throw error;
    const { isLimit, position, message } = error;
    if (isLimit)
      throw new XPathError(
        "XPDY0130",
        `the regular expression is past a limit: ${message}`,
      );
    throw new XPathError(
      "FORX0002",
      `in the regular expression, at character ${position}: ${message}`,
    );
  }
}

function checkTakesCharacters(searcher: Searcher): void {
  if (searcher.test(""))
    throw new XPathError(
      "FORX0003",
      "the regular expression matches the empty string",
    );
}

/** Literal text, and the numbers of groups. */
function parseReplacement(
  replacement: string,
  groupCount: number,
): (string | number)[] {
  return (replacement.match(/\\[\\$]?|\$\d*|[^\\$]+/g) ?? []).flatMap(
    (token) => {
      if (token === "\\" || token === "$") {
        throw new XPathError(
          "FORX0004",
          `"${token}" must be written "\\${token}" in a replacement`,
        );
      }
      if (token[0] !== "$") return [token[0] === "\\" ? token.slice(1) : token];
      // The digits that would make the number too large are literal.
      let group = 0;
      let end = 1;
      while (
        end < token.length &&
        group * 10 + Number(token[end]) <= Math.max(groupCount, 9)
      ) {
        group = group * 10 + Number(token[end++]);
      }
      return [group > groupCount ? "" : group, token.slice(end)];
    },
  );
}

/** A group that took no part has -1 at both ends, which gives "". */
function captured(text: string, slots: Slots, group: number): string {
  return text.slice(slots[2 * group], slots[2 * group + 1]);
}

export function fnMatches(text = "", regex: Regex): boolean {
  return using(regex, (searcher) => searcher.test(text));
}

export function fnReplace(
  text = "",
  regex: Regex,
  replacement: string,
): string {
  return using(regex, (searcher) => {
    checkTakesCharacters(searcher);
    const parts = parseReplacement(replacement, searcher.groupCount);
    let result = "";
    let end = 0;
    for (const slots of searcher.findAll(text)) {
      result += text.slice(end, slots[0]);
      for (const part of parts) {
        const piece =
          typeof part === "string" ? part : captured(text, slots, part);
        spend(ITEM_STEPS + piece.length / WRITTEN_PER_STEP);
        result += piece;
      }
      end = slots[1]!;
    }
    return result + text.slice(end);
  });
}

export function fnTokenize(text = "", regex: Regex): Sequence<Atomic> {
  return using(regex, (searcher) => {
    checkTakesCharacters(searcher);
    const tokens: Atomic[] = [];
    let end = 0;
    for (const slots of searcher.findAll(text)) {
      spend(ITEM_STEPS);
      tokens.push(stringOf(text.slice(end, slots[0])));
      end = slots[1]!;
    }
    if (text !== "") tokens.push(stringOf(text.slice(end)));
    return tokens;
  });
}
