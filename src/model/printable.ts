/**
 * What could move the cursor, start a line or reorder the text around it, and the bracket of
 * `##[`, which starts a command anywhere in a line of a GitHub or Azure log.
 */
const CONTROLS = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]|(?<=##(?:vso)?)\[/gu;

/** One line of plain text. The escapes are JSON's, so a line of JSON keeps its meaning. */
export function printable(text: string): string {
  return text.replace(
    CONTROLS,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
