/** A fault in a regular expression. */
export class PatternFault extends Error {
  /** From 1, in code points. */
  readonly position: number;
  /** Whether the expression is past a limit, rather than wrong. */
  readonly isLimit: boolean;

  constructor(message: string, index: number, isLimit = false) {
    super(message);
    this.position = index + 1;
    this.isLimit = isLimit;
  }
}

export const MAX_NESTING = 250;

/** A place in the text of a regular expression, and what the parser has remarked so far. */
export class Cursor {
  index = 0;
  /** Faults that leave no doubt about what was meant. */
  readonly tolerated: PatternFault[] = [];
  /** What is allowed, but probably not meant. */
  readonly warnings: PatternFault[] = [];
  private readonly characters: readonly string[];
  private readonly maxNesting: number;
  private depth = 0;

  /** `maxNesting` bounds every recursion over the expression. */
  constructor(text: string, maxNesting: number = MAX_NESTING) {
    this.maxNesting = maxNesting;
    this.characters = Array.from(text);
  }

  /** `""` past the end. */
  peek(ahead = 0): string {
    return this.characters[this.index + ahead] ?? "";
  }

  take(): string {
    return this.characters[this.index++] ?? "";
  }

  accept(character: string): boolean {
    if (this.peek() !== character) return false;
    this.index++;
    return true;
  }

  takeWhile(allowed: RegExp): string {
    let text = "";
    while (allowed.test(this.peek())) text += this.take();
    return text;
  }

  expect(character: string): void {
    if (!this.accept(character)) throw this.expected(`"${character}"`);
  }

  expected(what: string): PatternFault {
    const found = this.peek() === "" ? "the end" : `"${this.peek()}"`;
    return new PatternFault(`expected ${what}, but found ${found}`, this.index);
  }

  nested<Result>(parse: () => Result): Result {
    if (++this.depth > this.maxNesting) {
      throw new PatternFault(
        `brackets may nest at most ${this.maxNesting} deep`,
        this.index,
        true,
      );
    }
    const result = parse();
    this.depth--;
    return result;
  }
}
