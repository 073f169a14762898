// What XPath adds to regular expressions: Functions and Operators, section 7.6.1.
import type { Expression } from "./expression.js";

export const TEXT_START = 0;
export const TEXT_END = 1;
export const LINE_START = 2;
export const LINE_END = 3;

export type XPathNode =
  | { readonly kind: "anchor"; readonly place: number }
  | {
      readonly kind: "group";
      readonly group: number;
      readonly item: SearchExpression;
    }
  | {
      readonly kind: "backReference" | "caseBlindReference";
      readonly group: number;
    }
  | {
      readonly kind: "reluctant";
      readonly item: SearchExpression;
      readonly min: number;
      readonly max: number;
    };

export type SearchExpression = Expression<XPathNode>;

/** A newline at the very end of the text ends a line and starts none. */
export function isAt(place: number, text: string, index: number): boolean {
  if (place === TEXT_START) return index === 0;
  if (place === TEXT_END) return index === text.length;
  const followsNewline = text[index - 1] === "\n";
  if (place === LINE_START)
    return index === 0 || (followsNewline && index < text.length);
  return index === text.length ? !followsNewline : text[index] === "\n";
}
