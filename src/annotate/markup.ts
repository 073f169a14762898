// Finds places in the text of a document that is known to be well-formed.

/** From 1; the column counts code points. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** The tag or other markup that holds a position; in character data, an empty range before it. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

const OPAQUE = [
  ["<!--", "-->"],
  ["<![CDATA[", "]]>"],
  ["<?", "?>"],
  ['"', '"'],
  ["'", "'"],
] as const;

/** A new global expression for the line ends of the document that starts with `text`. */
export function lineEndsOf(text: string): RegExp {
  return isXml11(text) ? /\r[\n\x85]?|[\n\x85\u2028]/g : /\r\n?|\n/g;
}

export function isXml11(text: string): boolean {
  return /^<\?xml\s+version\s*=\s*["']1\.1["']/.test(text);
}

/** Pairs each item with its span, in document order. A comment may stand at the start of each. */
export function findSpans<Item extends Position>(
  text: string,
  items: readonly Item[],
): [Item, Span][] {
  const offsetOf = createOffsetFinder(text);
  let markup: Span = { start: 0, end: 0 };
  const sorted = items.toSorted((a, b) => a.line - b.line || a.column - b.column);
  return sorted.map((item) => {
    const offset = offsetOf(item);
    while (markup.end <= offset) {
      const textStart = markup.end;
      const start = text.indexOf("<", textStart);
      if (start < 0 || start > offset) {
        const safe = text[offset] === "&" ? offset : textStart;
        return [item, { start: safe, end: safe }];
      }
      markup = { start, end: markupEnd(text, start) };
    }
    // Nothing may come before the XML declaration.
    const isDeclaration = markup.start === 0 && /^<\?xml\s/.test(text);
    return [item, isDeclaration ? { start: markup.end, end: markup.end } : markup];
  });
}

/** For positions in rising order. */
function createOffsetFinder(text: string): (position: Position) => number {
  const lineEnd = lineEndsOf(text);
  let [line, column, offset] = [1, 1, 0];
  return (position) => {
    for (; line < position.line; line++, column = 1) {
      lineEnd.lastIndex = offset;
      offset = lineEnd.test(text) ? lineEnd.lastIndex : text.length;
    }
    for (; column < position.column; column++) offset += text.codePointAt(offset)! > 0xffff ? 2 : 1;
    return offset;
  };
}

/** A document type declaration counts as one piece, with all the markup in it. */
function markupEnd(text: string, start: number): number {
  const delimiter = /[<>"']/g;
  let depth = 0;
  let end = start;
  do {
    delimiter.lastIndex = end;
    const { index } = delimiter.exec(text)!;
    const opaque = OPAQUE.find(([opening]) => text.startsWith(opening, index));
    if (opaque) {
      end = text.indexOf(opaque[1], index + opaque[0].length) + opaque[1].length;
    } else {
      depth += text[index] === "<" ? 1 : -1;
      end = index + 1;
    }
  } while (depth > 0);
  return end;
}
