import type { SourceLocation } from "../../model/source.js";

/** Gives the line and column of an offset. */
export type Locator = (offset: number) => SourceLocation;

/** For text whose line ends are normalized. Rising offsets take linear time in all. */
export function createLocator(uri: string, text: string): Locator {
  const hasSurrogates = /[\udc00-\udfff]/.test(text);
  let position = 0;
  let line = 1;
  let column = 1;
  let lineEnd = text.indexOf("\n");
  return (offset) => {
    if (offset < position) return createLocator(uri, text)(offset);
    while (lineEnd >= 0 && lineEnd < offset) {
      position = lineEnd + 1;
      line++;
      column = 1;
      lineEnd = text.indexOf("\n", position);
    }
    column += hasSurrogates ? [...text.slice(position, offset)].length : offset - position;
    position = offset;
    return { uri, line, column };
  };
}
