// The terminals of XPath 2.0. No keyword is reserved, so the parser tells keywords from names.
import {
  isNameCharacter,
  isNameStartCharacter,
  isWhiteSpace,
} from "../../templates/xml/characters.js";
import { XPathFault } from "./fault.js";

export interface Token {
  /** A wildcard has a colon: `*` alone is a symbol. */
  readonly kind: "name" | "wildcard" | "number" | "string" | "symbol" | "end";
  /** As written. */
  readonly text: string;
  readonly offset: number;
}

const NUMBER = /(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?/y;
const SYMBOL = /!=|\.\.|\/\/|::|<<|<=|>>|>=|[$()*+,\-./<=>?@[\]|]/y;

export function syntaxFault(message: string, offset: number): XPathFault {
  return new XPathFault("XPST0003", message, offset);
}

/** Where the NCName that starts at `start` ends; `start` itself if there is none. */
export function endOfNcName(text: string, start: number): number {
  let end = start;
  while (end < text.length && text[end] !== ":") {
    const codePoint = text.codePointAt(end)!;
    if (!(end === start ? isNameStartCharacter : isNameCharacter)(codePoint)) break;
    end += codePoint > 0xffff ? 2 : 1;
  }
  return end;
}

function endOfMatch(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

function endOfComment(text: string, start: number): number {
  let index = start;
  let depth = 0;
  do {
    if (index >= text.length) throw syntaxFault("the comment is not closed", start);
    const change = text.startsWith("(:", index) ? 1 : text.startsWith(":)", index) ? -1 : 0;
    depth += change;
    index += change === 0 ? 1 : 2;
  } while (depth > 0);
  return index;
}

function endOfString(text: string, start: number): number {
  const quote = text[start]!;
  let end = start;
  do {
    end = text.indexOf(quote, end + 1) + 1;
    if (end === 0) throw syntaxFault("the string is not closed", start);
  } while (text[end] === quote);
  return end;
}

function scan(text: string, start: number): [kind: Token["kind"], end: number] {
  if (text[start] === '"' || text[start] === "'") return ["string", endOfString(text, start)];
  let end = endOfMatch(NUMBER, text, start);
  if (end > start) {
    if (text[end] !== "." && endOfNcName(text, end) === end) return ["number", end];
    throw syntaxFault("a number must be set apart from what follows it", end);
  }
  const isStar = text[start] === "*";
  end = isStar ? start + 1 : endOfNcName(text, start);
  if (end > start && text[end] === ":") {
    const localEnd = endOfNcName(text, end + 1);
    if (localEnd > end + 1) return [isStar ? "wildcard" : "name", localEnd];
    if (!isStar && text[end + 1] === "*") return ["wildcard", end + 2];
  }
  if (end > start && !isStar) return ["name", end];
  end = endOfMatch(SYMBOL, text, start);
  if (end > start) return ["symbol", end];
  const character = String.fromCodePoint(text.codePointAt(start)!);
  throw syntaxFault(`the character ${JSON.stringify(character)} is out of place`, start);
}

/** The value of a string literal. */
export function stringValueOf({ text }: Token): string {
  const quote = text[0]!;
  return text.slice(1, -1).replaceAll(quote + quote, quote);
}

/** Reads tokens when they are asked for, so that the first fault is the one reported. */
export class Tokens {
  private readonly text: string;
  private readonly ahead: Token[] = [];
  private index = 0;

  constructor(text: string) {
    this.text = text;
  }

  peek(distance: number = 0): Token {
    while (this.ahead.length <= distance) this.ahead.push(this.read());
    return this.ahead[distance]!;
  }

  next(): Token {
    return this.ahead.shift() ?? this.read();
  }

  /** Whether these keywords or symbols come next. */
  at(...texts: readonly string[]): boolean {
    return texts.every((text, distance) => this.peek(distance).text === text);
  }

  accept(text: string): boolean {
    const found = this.at(text);
    if (found) this.next();
    return found;
  }

  expect(text: string): void {
    if (!this.accept(text)) throw this.expected(`"${text}"`);
  }

  expected(what: string): XPathFault {
    const { kind, text, offset } = this.peek();
    const found = kind === "end" ? "the end" : kind === "string" ? "a string" : `"${text}"`;
    return syntaxFault(`expected ${what}, but found ${found}`, offset);
  }

  private read(): Token {
    const { text } = this;
    let offset = this.index;
    while (isWhiteSpace(text.charCodeAt(offset)) || text.startsWith("(:", offset)) {
      offset = text[offset] === "(" ? endOfComment(text, offset) : offset + 1;
    }
    const [kind, end] = offset < text.length ? scan(text, offset) : (["end", offset] as const);
    this.index = end;
    return { kind, text: text.slice(offset, end), offset };
  }
}
